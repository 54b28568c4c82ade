//! Reading a file in whatever encoding it was saved.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    Encoding, IBM866, KOI8_U, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251, WINDOWS_1252, X_MAC_CYRILLIC,
};
use unicode_normalization::UnicodeNormalization;

use super::units;
use crate::text::{Text, t};

/// Enough of a file to tell its code page by.
const SAMPLE_BYTES: usize = 64 << 10;
/// What stands between words, beside the signs of ASCII.
const SIGNS: &str = "°·×№«»“”’–—\u{a0}";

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
    code_page(&bytes[..bytes.len().min(SAMPLE_BYTES)])
}

/// A task or a list has too few words for the detector's statistics alone: it takes capitals in
/// Windows-1251 for small letters in KOI8. So it has one vote, and each well-formed word has another.
fn code_page(bytes: &[u8]) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    let detected = detector.guess(Some(b"ua"), Utf8Detection::Deny);
    let votes = |encoding: &&'static Encoding| {
        let text = encoding.decode_without_bom_handling(bytes).0;
        let words = text.split(|c: char| c.is_ascii() && !c.is_ascii_alphabetic() || SIGNS.contains(c));
        let words: i64 = words.filter(|word| !word.is_ascii()).map(vote).sum();
        words + i64::from(*encoding == detected) + i64::from(*encoding == WINDOWS_1251)
    };
    // Of equals the last is taken.
    [WINDOWS_1252, KOI8_U, IBM866, X_MAC_CYRILLIC, WINDOWS_1251]
        .into_iter()
        .max_by_key(votes)
        .unwrap_or(WINDOWS_1251)
}

/// What a word says for the code page in which it reads so.
fn vote(word: &str) -> i64 {
    if units::exact(word.trim_end_matches(['²', '³'])).is_some() {
        return if word.chars().count() > 1 { 2 } else { 0 };
    }
    let is_usual = |c: char| c.is_ascii() || matches!(c, 'А'..='я') || "ІіЇїЄєҐґЁё".contains(c);
    let (Some(first), true) = (word.chars().next(), word.chars().all(is_usual)) else { return -2 };
    let rest = || word.chars().skip(1);
    match (first.is_uppercase(), rest().any(char::is_uppercase)) {
        // Ё is rare in names, and common in what other code pages make of them.
        (true, false) => i64::from(rest().next().is_some() && !word.contains('ё')),
        (false, true) => -1,
        _ => 0,
    }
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
    fn a_few_names_are_read_in_their_own_code_page() {
        let capitals = ["ОСОБА И. И.", "ПЦБ-21", "ПІБ;ШИФР", "СТУДЕНТ ПЕРШИЙ", "Я", "Ю. Є. Ї."];
        let names = ["Особа О. В.\nПЦБ-21", "ФИО;шифр\nСтудент Первый", "Учень А. Б., КНУБА"];
        for text in capitals.iter().chain(&names) {
            assert_eq!(decode(&WINDOWS_1251.encode(text).0).as_deref(), Ok(*text));
        }
        for (text, encoding) in
            names.into_iter().flat_map(|text| [KOI8_U, IBM866, X_MAC_CYRILLIC].map(|page| (text, page)))
        {
            assert_eq!(decode(&encoding.encode(text).0).as_deref(), Ok(text), "{}", encoding.name());
        }
        let western = "area: 70 mm²\nangle: 30°";
        assert_eq!(decode(&WINDOWS_1252.encode(western).0).as_deref(), Ok(western));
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
