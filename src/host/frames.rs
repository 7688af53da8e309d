//! Which frames to save, and under what names. The first frame is number 1.

use std::ops::RangeInclusive;
use std::path::{PathBuf, is_separator};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct FrameSet(Vec<RangeInclusive<u64>>);

impl FrameSet {
    /// Reads "all", or a list such as "1,10-20,100-".
    pub fn parse(text: &str) -> Option<Self> {
        let range = |part: &str| {
            let (first, last) = part.split_once('-').unwrap_or((part, part));
            let first = first.parse().ok()?;
            let last = if last.is_empty() { u64::MAX } else { last.parse().ok()? };
            (1..=last).contains(&first).then_some(first..=last)
        };
        let list = if text == "all" { "1-" } else { text };
        list.split(',').map(|part| range(part.trim())).collect::<Option<_>>().map(Self)
    }

    pub fn contains(&self, frame: u64) -> bool {
        self.0.iter().any(|range| range.contains(&frame))
    }
}

impl From<RangeInclusive<u64>> for FrameSet {
    fn from(range: RangeInclusive<u64>) -> Self {
        Self(vec![range])
    }
}

/// A file name that may hold the frame's number.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FramePath {
    before: String,
    /// The least number of digits, where the name has a number.
    digits: Option<usize>,
    after: String,
}

impl Default for FramePath {
    fn default() -> Self {
        Self::in_folder(".")
    }
}

impl FramePath {
    fn in_folder(folder: &str) -> Self {
        Self {
            before: format!("{}/frame-", folder.trim_end_matches(is_separator)),
            digits: Some(4),
            after: ".png".into(),
        }
    }

    /// Reads a name ending in ".png", where `%d` or `%04d` stands for the number, or else a folder.
    pub fn parse(text: &str) -> Option<Self> {
        if !text.to_ascii_lowercase().ends_with(".png") {
            return (!text.is_empty()).then(|| Self::in_folder(text));
        }
        let name_start = text.rfind(is_separator).map_or(0, |slash| slash + 1);
        let Some(percent) = text[name_start..].find('%').map(|offset| name_start + offset) else {
            return Some(Self { before: text.into(), digits: None, after: String::new() });
        };
        let (width, after) = text[percent + 1..].split_once('d')?;
        let digits = if width.is_empty() { 1 } else { width.parse().ok().filter(|&digits| digits <= 20)? };
        Some(Self { before: text[..percent].into(), digits: Some(digits), after: after.into() })
    }

    /// The folder may not exist yet.
    pub fn of_frame(&self, frame: u64) -> PathBuf {
        let number = self.digits.map(|digits| format!("{frame:0digits$}")).unwrap_or_default();
        format!("{}{number}{}", self.before, self.after).into()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lists_choose_their_frames() {
        let chosen = |text| (1..=9).filter(|&n| FrameSet::parse(text).unwrap().contains(n)).collect::<Vec<_>>();
        assert_eq!(chosen("2, 4-5,8-"), [2, 4, 5, 8, 9]);
        assert_eq!(chosen("all").len(), 9);
        for bad in ["", "0", "-3", "5-4", "1,,2", "1-2-3", "first"] {
            assert_eq!(FrameSet::parse(bad), None, "{bad}");
        }
    }

    #[test]
    fn paths_take_the_number() {
        let path = |text| FramePath::parse(text).map(|path| path.of_frame(12));
        assert_eq!(path("shot.png"), Some("shot.png".into()));
        assert_eq!(path("100%/%d.png"), Some("100%/12.png".into()));
        assert_eq!(path("a%05db.png"), Some("a00012b.png".into()));
        assert_eq!(path("shots/"), Some("shots/frame-0012.png".into()));
        assert_eq!(path("%s.png"), None);
        assert_eq!(path("%999999999d.png"), None);
    }
}
