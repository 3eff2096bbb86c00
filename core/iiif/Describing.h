#pragma once

#include "core/model/Languages.h"

#include <QJsonArray>

namespace recto::iiif {

QJsonObject languageMap(const LanguageMap &texts);

/// For text in no language, such as a page's label.
QJsonObject languageMap(const QString &text);

QJsonArray metadataOf(const Description &description);

/// Adds all of a description but its title, date and cover to a manifest that has its id.
void describe(QJsonObject &manifest, const Description &description);

} // namespace recto::iiif
