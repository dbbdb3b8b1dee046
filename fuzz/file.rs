//! Every reader of files, told apart by content. Whatever opens must open again once written.
#![no_main]

use formats::{export, text};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(document) = formats::open(bytes, &[]) {
        let written = text::write(&document);
        assert!(text::read(&written).is_ok(), "{written}");
        _ = (export::dot(&document), export::csv(&document), export::jflap(&document, &[]));
    }
});
