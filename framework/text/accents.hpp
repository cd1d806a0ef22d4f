#pragma once

namespace zetaflow {

/// The one character for a letter and the combining accent after it, or 0. macOS may save ü as u
/// and ¨, and an id must match however it was saved. Covers Latin, Greek, Cyrillic and kana.
char32_t compose(char32_t letter, char32_t accent);

}  // namespace zetaflow
