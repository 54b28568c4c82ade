//! The XML files inside a workbook.

use std::io::{BufReader, Cursor};

use quick_xml::XmlVersion;
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::{MOST_CELLS, Reading, damaged};
use crate::text::t;

const MOST_UNPACKED_BYTES: u128 = 256 << 20;

pub struct Package<'a>(ZipArchive<Cursor<&'a [u8]>>);

impl<'a> Package<'a> {
    pub fn open(bytes: &'a [u8]) -> Reading<Package<'a>> {
        let archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        match archive.decompressed_size() {
            Some(size) if size > MOST_UNPACKED_BYTES => Err(t!("table-too-large", limit = MOST_CELLS)),
            _ => Ok(Package(archive)),
        }
    }

    pub fn has(&self, path: &str) -> bool {
        self.0.index_for_name(path).is_some()
    }

    /// Hands over the file piece by piece. An empty element comes as a start and an end.
    pub fn walk(&mut self, path: &str, mut visit: impl FnMut(Event) -> Reading<()>) -> Reading<()> {
        let mut reader =
            quick_xml::Reader::from_reader(BufReader::new(self.0.by_name(path).map_err(damaged)?));
        reader.config_mut().expand_empty_elements = true;
        let mut buffer = Vec::new();
        loop {
            match reader.read_event_into(&mut buffer).map_err(damaged)? {
                Event::Eof => return Ok(()),
                event => visit(event)?,
            }
            buffer.clear();
        }
    }

    /// What `read` makes of each element of this name. A file that is not there has none.
    pub fn elements<T>(
        &mut self,
        path: &str,
        name: &str,
        mut read: impl FnMut(&BytesStart) -> Option<T>,
    ) -> Reading<Vec<T>> {
        let mut found = Vec::new();
        if self.has(path) {
            self.walk(path, |event| {
                if let Event::Start(element) = event
                    && element.local_name().as_ref() == name
                {
                    found.extend(read(&element));
                }
                Ok(())
            })?;
        }
        Ok(found)
    }
}

/// By its name without the namespace.
pub fn attribute(element: &BytesStart, name: &str) -> Option<String> {
    let found =
        element.attributes().flatten().find(|attribute| attribute.key.local_name().as_ref() == name)?;
    found.normalized_value(XmlVersion::Implicit1_0).ok().map(Into::into)
}
