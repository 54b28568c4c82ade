//! Reading a file in whatever encoding it was saved.

use encoding_rs::{Encoding, IBM866, KOI8_U, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251};
use unicode_normalization::UnicodeNormalization;

use crate::text::{Text, t};

/// Text with `\n` line ends and composed letters, or why the bytes are not text.
pub fn decode(bytes: &[u8]) -> Result<String, Text> {
    let encoding = Encoding::for_bom(bytes).map_or_else(|| guess(bytes), |(encoding, _)| encoding);
    let (text, _, damaged) = encoding.decode(bytes);
    // Ctrl+Z is the end-of-file mark of old editors.
    let text = text.trim_end_matches(['\u{1a}', '\0']).replace("\r\n", "\n").replace('\r', "\n");
    let is_broken = |letter: char| letter == '\0' || (damaged && letter == char::REPLACEMENT_CHARACTER);
    if let Some(line) = text.lines().position(|line| line.contains(is_broken)) {
        return Err(if text.matches(is_broken).count() > 5 {
            t!("not-text")
        } else {
            t!("stray-byte", line = line + 1)
        });
    }
    // Text that was copied from a chat or a manual may bring its code fence along.
    let lines: Vec<_> =
        text.split('\n').map(|line| if line.starts_with("```") { "" } else { line }).collect();
    let invisible = |c: &char| matches!(c, '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{ad}');
    Ok(lines.join("\n").chars().filter(|c| !invisible(c)).nfc().collect())
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    let zeros = |first: usize| bytes.iter().skip(first).step_by(2).filter(|byte| **byte == 0).count();
    let (even, odd) = (zeros(0), zeros(1));
    if even.max(odd) > bytes.len() / 32 + 1 {
        return if odd > even { UTF_16LE } else { UTF_16BE };
    }
    // A stray byte must not turn a whole UTF-8 file into a code page's letters.
    let wide: usize =
        bytes.utf8_chunks().map(|chunk| chunk.valid().chars().filter(|c| !c.is_ascii()).count()).sum();
    if wide >= bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum::<usize>() * 2 {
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
    fn a_stray_byte_in_utf_8_is_refused_with_its_line() {
        assert_eq!(
            decode(&["ПІБ\nСтудент".as_bytes(), b"\xff"].concat()),
            Err(t!("stray-byte", line = 2_usize))
        );
    }

    #[test]
    fn every_usual_encoding_gives_the_same_text() {
        let text = "span: 0,5 м\nspeed: 430 об/хв\n";
        let saved = text.replace('\n', "\r\n");
        for encoding in [UTF_8, WINDOWS_1251, KOI8_U, IBM866] {
            assert_eq!(decode(&encoding.encode(&saved).0).as_deref(), Ok(text), "{}", encoding.name());
        }
        for mark in ["", "\u{feff}"] {
            let wide = format!("{mark}{saved}");
            for order in [u16::to_le_bytes, u16::to_be_bytes] {
                let bytes: Vec<u8> = wide.encode_utf16().flat_map(order).collect();
                assert_eq!(decode(&bytes).as_deref(), Ok(text));
            }
        }
    }
}
