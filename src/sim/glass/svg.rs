//! The glass as a picture.

use core::fmt;

use super::view::Glass;

/// From one dot to the next. A dot is one unit smaller, which leaves the gap.
const PITCH: usize = 5;
const CELL_WIDTH: usize = 6 * PITCH;
const BEZEL: usize = 12;
/// From the picture's edge to the first dot.
const MARGIN: usize = BEZEL + 3 * PITCH;
const INK: &str = "#16210f";

/// `Display` writes the SVG document.
///
/// Dots are dashes: each vertical run of them is one stroke of a dashed path,
/// which keeps the file to a few kilobytes.
pub(crate) struct Svg<'a>(pub &'a Glass<'a>);

impl Svg<'_> {
    fn colour(&self) -> &'static str {
        match self.0.backlight() {
            [true, true, true] => "#a9d145",
            [false, false, false] => "#6d7c52",
            [true, false, false] => "#f2695c",
            [false, true, false] => "#5fd672",
            [false, false, true] => "#6f9bff",
            [true, true, false] => "#f0d84f",
            [true, false, true] => "#e07be8",
            [false, true, true] => "#5fd9dd",
        }
    }

    fn row_height(&self) -> usize {
        (self.0.cell_height() + 1) * PITCH
    }

    /// Writes the path data for one cell's dots.
    fn cell(&self, f: &mut fmt::Formatter<'_>, (col, row): (u8, u8), dots: &[u8]) -> fmt::Result {
        for across in 0..5 {
            let x = MARGIN + usize::from(col) * CELL_WIDTH + across * PITCH + PITCH / 2;
            let mut y = MARGIN + usize::from(row) * self.row_height();
            let lit = |dot_row: &u8| dot_row & (0x10 >> across) != 0;
            for run in dots.chunk_by(|a, b| lit(a) == lit(b)) {
                let length = run.len() * PITCH;
                if lit(&run[0]) {
                    write!(f, "M{x} {y}v{length}")?;
                }
                y += length;
            }
        }
        Ok(())
    }

    fn dots(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let glass = self.0;
        let cursors = glass.cursors();
        let block = &[0x1f; 11][..glass.cell_height()];
        f.write_str(r#"<path opacity=".08" d=""#)?;
        for cell in glass.cells() {
            self.cell(f, cell, block)?;
        }
        f.write_str("\"/>\n<path d=\"")?;
        for cell in glass.cells() {
            let mut dots = glass.dots(cell.0, cell.1);
            if cursors
                .iter()
                .any(|c| c.underline && (c.col, c.row) == cell)
            {
                dots[block.len() - 1] = 0x1f;
            }
            self.cell(f, cell, &dots)?;
        }
        f.write_str("\"/>\n")?;
        for cursor in cursors.iter().filter(|cursor| cursor.blink) {
            // A viewer that does not animate shows the block half lit.
            f.write_str(r#"<path opacity=".5" d=""#)?;
            self.cell(f, (cursor.col, cursor.row), block)?;
            writeln!(
                f,
                r#""><animate attributeName="opacity" values="1;0" calcMode="discrete" dur="0.8s" repeatCount="indefinite"/></path>"#
            )?;
        }
        Ok(())
    }
}

impl fmt::Display for Svg<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let panel = &self.0.module.panel;
        // The last cell has no gap after it.
        let width = 2 * MARGIN + usize::from(panel.cols) * CELL_WIDTH - PITCH - 1;
        let height = 2 * MARGIN + usize::from(panel.rows) * self.row_height() - PITCH - 1;
        writeln!(
            f,
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img">"#
        )?;
        let text = self.0.rows().join("\n");
        let text = text.replace('&', "&amp;").replace('<', "&lt;");
        writeln!(f, "<title>{}</title>", text.replace('>', "&gt;"))?;
        writeln!(
            f,
            r##"<rect width="{width}" height="{height}" rx="10" fill="#1d1f21"/>"##
        )?;
        writeln!(
            f,
            r#"<rect x="{BEZEL}" y="{BEZEL}" width="{}" height="{}" rx="4" fill="{}"/>"#,
            width - 2 * BEZEL,
            height - 2 * BEZEL,
            self.colour()
        )?;
        writeln!(
            f,
            r#"<g fill="none" stroke="{INK}" stroke-width="{dot}" stroke-dasharray="{dot} 1">"#,
            dot = PITCH - 1
        )?;
        self.dots(f)?;
        writeln!(f, "</g>\n</svg>")
    }
}
