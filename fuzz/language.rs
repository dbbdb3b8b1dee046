//! Languages in set-builder form.
#![no_main]

libfuzzer_sys::fuzz_target!(|typed: &str| {
    _ = formats::text::read_language(typed);
});
