#pragma once

#include <QStringList>

namespace recto {

/// What the name of a folder or a page says. Deliveries mix what a thing is ("ms1") with the part
/// that this copy of it plays ("master", "jpg", "alto", "images").
struct NameRoles {
    QString subject;       ///< The other words, folded; empty if the name is nothing but roles.
    QString shownSubject;  ///< The same as the name spells them.
    QStringList qualities; ///< The words that tell one version of the pictures from another.
    bool isText = false;   ///< It has a word such as "alto" or "ocr".
    bool isPlain = false;  ///< It has a word such as "master", which is a role wherever it stands.

    static NameRoles of(const QString &name);
};

/// Whether it is a word such as "alto", "ocr" or "txt".
bool isWordForText(const QString &word);

} // namespace recto
