#pragma once

#include <QComboBox>

namespace recto::ui {

/// Offers the usual languages by name, and takes the code or the English name of any other.
QComboBox *newLanguageBox(const QString &withoutOne);

/// The tag of what is chosen or typed; the text itself if it is no language.
QString languageIn(const QComboBox *box);
void showLanguage(QComboBox *box, const QString &tag);

} // namespace recto::ui
