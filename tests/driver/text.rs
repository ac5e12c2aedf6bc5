//! Text as people type or paste it.

mod formatted;
mod letters;
mod numbers;
mod stand_ins;
mod terminal;

use proptest::prelude::*;
use regex_syntax::hir::{Class, HirKind};
use st7066u::sim::AccessKind;
use st7066u::{Config, Frame, Geometry, GlyphSet, Rom, RomEntry, Screen};

use crate::support::{AnyLcd, Call, Link, Style, frame, harsh, lcd16x2, seeded, start, writes};

/// The codes that `print` sends for a text. A screen without glyph sets must agree.
pub fn codes(config: Config, text: &str) -> Vec<u8> {
    let sim = harsh(config.geometry());
    let mut lcd = start(&sim, Link::EightBit, config);
    lcd.print(text).unwrap();
    let data = |kind| {
        if let AccessKind::Data(code) = kind {
            Some(code)
        } else {
            None
        }
    };
    let codes = writes(&sim).into_iter().filter_map(data).collect();
    let printed = sim.controller(0).ddram;
    Screen::new(lcd).show(&frame::<40, 2>(text)).unwrap();
    assert_eq!(sim.controller(0).ddram, printed, "{text:?}");
    codes
}

/// Prints a text in pieces, with each driver and through a frame, and asserts a 16x2's rows.
#[track_caller]
fn assert_shows(rom: Rom, pieces: &[&str], rows: [&str; 2]) {
    let config = Config::new(Geometry::LCD16X2).with_rom(rom);
    for style in [Style::Blocking, Style::Async] {
        let sim = harsh(config.geometry()).with_rom(rom);
        let mut lcd = AnyLcd::new(&sim, Link::EightBit, style, config);
        for piece in pieces {
            lcd.call(&Call::Print(piece.to_string())).unwrap();
        }
        sim.assert_rows(&rows);
    }
    assert_screen_shows(rom, &[], pieces, rows);
}

#[track_caller]
fn assert_screen_shows(rom: Rom, sets: &'static [GlyphSet], pieces: &[&str], rows: [&str; 2]) {
    let config = Config::new(Geometry::LCD16X2).with_rom(rom);
    let sim = harsh(config.geometry()).with_rom(rom);
    let mut screen = Screen::new(start(&sim, Link::EightBit, config)).with_glyph_sets(sets);
    let mut frame = Frame::<16, 2>::new();
    pieces.iter().for_each(|piece| frame.print(piece));
    screen.show(&frame).unwrap();
    sim.assert_rows(&rows);
}

/// The characters that have a Unicode property.
pub fn having(property: &str) -> impl Fn(char) -> bool + use<> {
    let class = regex_syntax::parse(&format!("\\p{{{property}}}")).unwrap();
    let HirKind::Class(Class::Unicode(class)) = class.into_kind() else {
        panic!("{property} is no class");
    };
    move |ch| {
        let ranges = class.ranges();
        let index = ranges.partition_point(|range| range.end() < ch);
        ranges.get(index).is_some_and(|range| range.start() <= ch)
    }
}

pub const ROMS: [Rom; 6] = [
    Rom::A00,
    Rom::A02,
    Rom::ST7066U_0B,
    Rom::ST7066U_0E,
    Rom::CYRILLIC,
    Rom::ST7032,
];

pub const A00: Config = Config::new(Geometry::LCD40X2);

#[test]
fn a00_has_degrees_and_umlauts_but_no_backslash_or_tilde() {
    assert_eq!(codes(A00, "°äö"), [0xdf, 0xe1, 0xef]);
    assert_eq!(codes(A00, "\\~¥→"), [b'?', b'?', 0x5c, 0x7e]);
    assert_eq!(codes(A00.with_replacement('█'), "\\語±🦀𝄞"), [0xff; 5]);
}

#[test]
fn pasted_text_shows_as_the_clean_form_does() {
    let pairs = [
        ("one\r\ntwo", "one\ntwo"),
        ("\u{feff}text", "text"),
        ("a\u{308}n\u{303}e\u{301}", "äñé"),
        ("“it’s” ‘so’ „low‟ 5′3″", "\"it's\" 'so' \"low\" 5'3\""),
        ("a\u{a0}b\u{202f}c\u{2009}d\u{3000}e\tf", "a b c d e f"),
        ("‐‑‒–—―−", "-------"),
        ("\u{b5}\u{2126}", "\u{3bc}\u{3a9}"),
        ("ガラス、パン「ヴァー」・ヲッ。", "ｶﾞﾗｽ､ﾊﾟﾝ｢ｳﾞｧｰ｣･ｦｯ｡"),
        ("カ\u{3099}ハ\u{309a}", "ｶﾞﾊﾟ"),
        (
            "a\u{200b}\u{200d}\u{2060}\u{ad}\u{202e}b\u{fe0f}\u{e0100}\u{7f}\u{85}c",
            "abc",
        ),
        ("a\x0b\x0c\x1b\x1fb", "ab"),
        ("\u{301}x\u{330}\u{301}\u{35c}", "x"),
    ];
    for rom in ROMS {
        for (pasted, clean) in pairs {
            let config = A00.with_rom(rom);
            // Some ROMs have curly quotes of their own.
            if rom == Rom::A00 || !pasted.contains('’') {
                assert_eq!(codes(config, pasted), codes(config, clean), "{pasted:?}");
            }
        }
    }
    assert_eq!(codes(A00, "ガパ"), [0xb6, 0xde, 0xca, 0xdf]);
}

#[test]
fn all_katakana_shows_in_half_width() {
    let full = "アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン";
    assert!(codes(A00, full).into_iter().eq(0xb1..=0xdd));
    assert!(
        codes(A00, "ヲァィゥェォャュョッー")
            .into_iter()
            .eq(0xa6..=0xb0)
    );
    let voiced = (0xb6..=0xc4)
        .chain(0xca..=0xce)
        .flat_map(|code| [code, 0xde]);
    assert!(
        codes(A00, "ガギグゲゴザジズゼゾダヂヅデドバビブベボ")
            .into_iter()
            .eq(voiced)
    );
    assert!(
        codes(A00, "パピプペポ")
            .into_iter()
            .eq((0xca..=0xce).flat_map(|code| [code, 0xdf]))
    );
}

/// Each combining mark, the letters that take it, and what Unicode composes them to.
const COMPOSED: [(char, &str, &str); 13] = [
    ('\u{300}', "AEIOUaeiou", "ÀÈÌÒÙàèìòù"),
    (
        '\u{301}',
        "AEIOUYaeiouyCcLlNnRrSsZzΑΕΗΙΟΥΩϊαεηιϋουω",
        "ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźΆΈΉΊΌΎΏΐάέήίΰόύώ",
    ),
    (
        '\u{302}',
        "AEIOUaeiouCcGgHhJjSsWwYy",
        "ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ",
    ),
    ('\u{303}', "ANOanoIiUu", "ÃÑÕãñõĨĩŨũ"),
    ('\u{304}', "AaEeIiOoUu", "ĀāĒēĪīŌōŪū"),
    ('\u{306}', "AaEeGgIiOoUuИУиу", "ĂăĔĕĞğĬĭŎŏŬŭЙЎйў"),
    ('\u{307}', "CcEeGgIZz", "ĊċĖėĠġİŻż"),
    ('\u{308}', "AEIOUaeiouyYΙΥιυЕІеі", "ÄËÏÖÜäëïöüÿŸΪΫϊϋЁЇёї"),
    ('\u{30a}', "AaUu", "ÅåŮů"),
    ('\u{30b}', "OoUu", "ŐőŰű"),
    ('\u{30c}', "CcDdEeLlNnRrSsTtZz", "ČčĎďĚěĽľŇňŘřŠšŤťŽž"),
    ('\u{327}', "CcGgKkLlNnRrSsTt", "ÇçĢģĶķĻļŅņŖŗŞşŢţ"),
    ('\u{328}', "AaEeIiUu", "ĄąĘęĮįŲų"),
];

#[test]
fn a_letter_and_its_accent_are_the_composed_letter() {
    for (mark, bases, letters) in COMPOSED {
        let decomposed: String = bases.chars().flat_map(|base| [base, mark]).collect();
        assert_eq!(frame::<40, 2>(&decomposed), frame(letters));
        for rom in [Rom::A00, Rom::A02, Rom::CYRILLIC] {
            assert_eq!(
                codes(A00.with_rom(rom), &decomposed),
                codes(A00.with_rom(rom), letters)
            );
        }
    }
    assert_eq!(frame::<8, 1>("ι\u{308}\u{301}"), frame("ΐ"));
}

#[test]
fn look_alikes_cover_latin_1_and_latin_extended_a() {
    const ASCII: Rom = Rom::new(&[RomEntry::run(0x20, ' ', 95)]);
    let ascii = A00.with_rom(ASCII).with_replacement('#');
    for (_, bases, letters) in COMPOSED {
        let latin = |pair: &(char, char)| pair.0.is_ascii();
        let (bases, letters): (String, String) =
            bases.chars().zip(letters.chars()).filter(latin).unzip();
        assert_eq!(codes(ascii, &letters), bases.as_bytes());
    }
    assert_eq!(
        codes(ascii, "ÆæÐðØøÞþßĐđĦħıĲĳĸĿŀŁłŉŊŋŒœŦŧſȘșȚț"),
        b"AaDdOoPpsDdHhiIikLlLlnNnOoTtsSsTt"
    );
    assert_eq!(codes(ascii, "¡¢£¥«»©®°²³¹µ·×÷¿…"), b"!cLY<>CRo231u.x/?.");
    assert_eq!(codes(ascii, "±¼½¾ƀ"), b"#####");
    assert_eq!(codes(ascii, "ЅЈѕјЁΆ"), b"SJsjEA");
}

#[test]
fn a_rom_of_ones_own() {
    const MINE: Rom = Rom::new(&[
        RomEntry::run(0x20, ' ', 95),
        RomEntry::run(0xa0, 'א', 27),
        RomEntry::new(0xe0, '🔋'),
        RomEntry::new(0xe1, '𝄞'),
        RomEntry::new(0xe2, '\x1b'),
    ]);
    assert_eq!(
        codes(A00.with_rom(MINE), "בé🔋𝄢\x1b"),
        [0xa1, b'e', 0xe0, b'?']
    );
    assert_eq!(
        [0xba, 0xbb, 0xe0, 0xe1, 0xe2].map(|code| MINE.character(code)),
        [Some('ת'), None, Some('🔋'), None, None]
    );
}

#[test]
fn line_breaks_move_the_cursor_and_write_nothing() {
    let (sim, mut lcd) = lcd16x2();
    lcd.print("\r\n").unwrap();
    assert_eq!((writes(&sim), lcd.cursor()), (vec![], (0, 1)));
}

#[test]
fn numbers_print_without_core_fmt() {
    let (sim, mut lcd) = lcd16x2();
    ufmt::uwrite!(lcd, "{} rpm", -1200_i16).unwrap();
    sim.assert_rows(&["-1200 rpm", ""]);
}

#[test]
fn any_text_stays_text() {
    let strings = prop_oneof![any::<String>(), "[\0-\u{45f}\u{3090}-\u{3100}]{0,90}"];
    let check = |text: String| {
        let (sim, mut lcd) = lcd16x2();
        lcd.print(&text).unwrap();
        let is_text_or_address =
            |kind: &AccessKind| !matches!(kind, AccessKind::Instruction(..0x80));
        prop_assert!(writes(&sim).iter().all(is_text_or_address));
        prop_assert_eq!(sim.violations(), []);
        Ok(())
    };
    seeded(300).run(&strings, check).unwrap();
}

#[test]
fn every_character_decodes_as_itself_or_as_documented() {
    let is_ignorable = having("Default_Ignorable_Code_Point");
    let mut frame = Frame::<2, 1>::new();
    for ch in ('\u{21}'..='\u{ffff}')
        .chain('\u{1f300}'..='\u{1fafe}')
        .chain(['\u{10000}', '\u{1f2ff}', '\u{1fb00}', char::MAX])
        .chain(('\u{10000}'..=char::MAX).filter(|&ch| is_ignorable(ch)))
    {
        frame.clear();
        frame.print(ch.encode_utf8(&mut [0; 4]));
        let shown = frame.to_string().chars().next().unwrap();
        let expected = match u32::from(ch) {
            _ if ch.is_control() || is_ignorable(ch) => ' ',
            0x300..=0x36f => ' ',
            // Full-width kana has its own test.
            0x3099..=0x30fc => continue,
            ..=0xffff | 0x1f300..=0x1fafe => ch,
            _ => char::REPLACEMENT_CHARACTER,
        };
        assert_eq!(shown, expected, "{:x}", u32::from(ch));
    }
}
