//! Reading a file in whatever encoding it was saved.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use encoding_rs::{Encoding, IBM866, KOI8_U, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251};
use unicode_normalization::UnicodeNormalization;

use super::{Fault, Outcome};
use crate::text::{Text, t};

/// The bytes of a file of at most `limit` bytes.
pub fn read_bytes(path: &Path, limit: u64) -> Outcome<Vec<u8>> {
    let name = path.display().to_string();
    let mut bytes = Vec::new();
    let read = File::open(path).and_then(|file| file.take(limit + 1).read_to_end(&mut bytes));
    match read {
        Err(error) => Err(Fault::error(t!("cannot-read", file = name, reason = &error))),
        Ok(size) if size as u64 > limit => {
            Err(Fault::error(t!("file-too-big", file = name, limit = (limit >> 20) as usize)))
        }
        Ok(_) => Ok(bytes),
    }
}

/// The cause of a failed read or write, in plain words.
impl From<&io::Error> for Text {
    fn from(error: &io::Error) -> Text {
        use io::ErrorKind::*;
        // Windows' sharing and lock violations have no kind of their own.
        let locked = cfg!(windows) && matches!(error.raw_os_error(), Some(32 | 33));
        match error.kind() {
            _ if locked => t!("io-denied"),
            NotFound | NotADirectory => t!("io-not-found"),
            PermissionDenied | ResourceBusy | ReadOnlyFilesystem => t!("io-denied"),
            StorageFull | QuotaExceeded | FileTooLarge => t!("io-full"),
            IsADirectory => t!("io-folder"),
            AlreadyExists => t!("io-exists"),
            _ => error.to_string().into(),
        }
    }
}

/// Text with `\n` line ends and composed letters; `None` for a file that is not text.
pub fn decode(bytes: &[u8]) -> Option<String> {
    let encoding = Encoding::for_bom(bytes).map_or_else(|| guess(bytes), |(encoding, _)| encoding);
    let (text, _, damaged) = encoding.decode(bytes);
    // Ctrl+Z is the end-of-file mark of old editors.
    let text = text.trim_end_matches(['\u{1a}', '\0']).replace("\r\n", "\n").replace('\r', "\n");
    let invisible = |c: &char| matches!(c, '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{ad}');
    (!damaged && !text.contains('\0')).then(|| text.chars().filter(|c| !invisible(c)).nfc().collect())
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    let zeros = |first: usize| bytes.iter().skip(first).step_by(2).filter(|byte| **byte == 0).count();
    let (even, odd) = (zeros(0), zeros(1));
    if even.max(odd) > bytes.len() / 32 + 1 {
        return if odd > even { UTF_16LE } else { UTF_16BE };
    }
    if std::str::from_utf8(bytes).is_ok() {
        return UTF_8;
    }
    // A task has too few words for statistics over all encodings; its users write Cyrillic.
    let score = |encoding: &&'static Encoding| -> i64 {
        let weight = |letter| match letter {
            'а'..='я' | 'і' | 'ї' | 'є' | '°' | '·' | '№' | '\u{a0}' => 2,
            'А'..='Я' | 'І' | 'Ї' | 'Є' | '«' | '»' | '–' | '—' => 1,
            _ if letter.is_ascii() => 0,
            _ => -4,
        };
        encoding.decode_without_bom_handling(bytes).0.chars().map(weight).sum()
    };
    [KOI8_U, IBM866, WINDOWS_1251].into_iter().max_by_key(score).unwrap_or(WINDOWS_1251)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_usual_encoding_gives_the_same_text() {
        let text = "span: 0,5 м\nspeed: 430 об/хв\n";
        let saved = text.replace('\n', "\r\n");
        for encoding in [UTF_8, WINDOWS_1251, KOI8_U, IBM866] {
            assert_eq!(decode(&encoding.encode(&saved).0).as_deref(), Some(text), "{}", encoding.name());
        }
        for mark in ["", "\u{feff}"] {
            let wide = format!("{mark}{saved}");
            for order in [u16::to_le_bytes, u16::to_be_bytes] {
                let bytes: Vec<u8> = wide.encode_utf16().flat_map(order).collect();
                assert_eq!(decode(&bytes).as_deref(), Some(text));
            }
        }
    }
}
