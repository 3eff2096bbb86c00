#pragma once

namespace recto {

/// Installs the application's translators. English needs one too, for its plurals.
void installTranslations();

/// For the window, after installTranslations(). Messages name the option or command that helps in
/// brackets, as in "allow plain http (--allow-http)", which is then left out.
void hideCommandHints();

} // namespace recto
