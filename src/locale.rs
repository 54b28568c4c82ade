//! The Fluent bundles, compiled in.

use std::sync::OnceLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};
use include_dir::{Dir, include_dir};

pub static LOCALES: Dir = include_dir!("$CARGO_MANIFEST_DIR/locales");

/// Reports are in Ukrainian or Russian; messages may also be in English.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Language {
    Uk,
    Ru,
    En,
}

impl Language {
    /// The language of messages for a tag such as `uk-UA`; English for any but ours.
    pub fn of_tag(tag: &str) -> Language {
        match tag.trim().to_lowercase().get(..2) {
            Some("uk" | "ua") => Language::Uk,
            Some("ru") => Language::Ru,
            _ => Language::En,
        }
    }

    pub fn code(self) -> &'static str {
        match self {
            Language::Uk => "uk",
            Language::Ru => "ru",
            Language::En => "en",
        }
    }

    /// The message `key`, or its attribute if the key is `message.attribute`.
    pub fn format(self, key: &str, arguments: Option<&FluentArgs>) -> Option<String> {
        let bundle = self.bundle();
        let pattern = match key.split_once('.') {
            Some((id, attribute)) => bundle.get_message(id)?.get_attribute(attribute)?.value(),
            None => bundle.get_message(key)?.value()?,
        };
        let mut errors = Vec::new();
        let text = bundle.format_pattern(pattern, arguments, &mut errors).into_owned();
        assert_in_tests!(errors.is_empty(), "{key}: {errors:?}");
        Some(text)
    }

    fn bundle(self) -> &'static FluentBundle<FluentResource> {
        static BUNDLES: [OnceLock<FluentBundle<FluentResource>>; 3] = [const { OnceLock::new() }; 3];
        BUNDLES[self as usize].get_or_init(|| {
            let mut bundle = FluentBundle::new_concurrent(self.code().parse().into_iter().collect());
            // Isolation marks would be printed as missing glyphs.
            bundle.set_use_isolating(false);
            let files = LOCALES.get_dir(self.code()).into_iter().flat_map(Dir::files);
            for source in files.filter_map(|file| file.contents_utf8()) {
                let resource = FluentResource::try_new(source.to_owned());
                bundle.add_resource_overriding(resource.unwrap_or_else(|(readable, _)| readable));
            }
            bundle
        })
    }
}
