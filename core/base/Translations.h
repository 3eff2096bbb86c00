#pragma once

namespace recto {

/// Installs the application's translators. English needs one too, for its plurals.
void installTranslations();

} // namespace recto
