//! Dots for ROM characters.
//!
//! The shapes stand in for those of the real ROMs, and differ from them in
//! detail. `font.txt` says where they come from.

use std::collections::BTreeMap;
use std::sync::LazyLock;

/// Drawn for a character that the table lacks.
const HOLLOW_BOX: [u8; 8] = [0x1f, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1f, 0x00];

static FONT: LazyLock<BTreeMap<char, [u8; 8]>> = LazyLock::new(|| parse(include_str!("font.txt")));

pub(crate) fn dots(character: char) -> [u8; 8] {
    match character {
        ' ' => [0; 8],
        _ => FONT.get(&character).copied().unwrap_or(HOLLOW_BOX),
    }
}

/// After the introduction, each paragraph is a line of characters above eight
/// lines of their pictures.
fn parse(table: &str) -> BTreeMap<char, [u8; 8]> {
    let mut font = BTreeMap::new();
    let mut lines = table.lines().skip_while(|line| !line.is_empty());
    while let Some(heading) = lines.find(|line| !line.is_empty()) {
        for (row, line) in lines.by_ref().take(8).enumerate() {
            let characters = heading.chars().filter(|&character| character != ' ');
            for (character, picture) in characters.zip(line.split(' ')) {
                let dots = picture.bytes().map(|dot| u8::from(dot == b'#'));
                font.entry(character).or_insert([0; 8])[row] =
                    dots.fold(0, |bits, dot| (bits << 1) | dot);
            }
        }
    }
    font
}
