#include "core/sources/CatalogueFiles.h"

#include "core/base/Error.h"
#include "core/base/Markup.h"
#include "core/base/Tr.h"
#include "core/base/XmlTree.h"

#include <QDir>
#include <QRegularExpression>

namespace recto {
namespace {

/// Empty if it is no catalogue's file.
QString catalogueKindOf(const QString &path)
{
    struct Kind {
        QString element; ///< That it starts with.
        QString sign;    ///< A pattern, where that element does not say enough.
        QString name;
    };
    const QList<Kind> kinds{
        {"ead|eadgrp", "", Tr::tr("an EAD finding aid")},
        {"record|collection", R"(MARC21/slim|<(\w+:)?(leader|controlfield|datafield)\b)",
         Tr::tr("a MARCXML catalogue record")},
        {"mods|modsCollection", "", Tr::tr("a MODS catalogue record")},
        {"dc", "", Tr::tr("a Dublin Core catalogue record")},
        // ISO 2709's leader and the first entry of its directory; then MarcEdit's text form.
        {"", R"(\A\s*\d{5}[a-z][ -~]{4}[2 ]{2}\d{5}[ -~]{3}[4 ][5 ][ -~]{2}\d{12})",
         Tr::tr("a MARC catalogue record")},
        {"", R"(\A\W{0,3}=LDR  )", Tr::tr("a MARC catalogue record")}};
    static const QStringList envelopes{"OAI-PMH", "searchRetrieveResponse"};
    const QString head = asciiHeadOf(path);
    const QString root = rootElementOf(path);
    for (const auto &[element, sign, name] : kinds) {
        const bool hasElement =
            element.isEmpty() || element.split('|').contains(root) ||
            (envelopes.contains(root) &&
             head.contains(QRegularExpression(R"(<(\w+:)?()" + element + R"()[\s>])")));
        if (hasElement && head.contains(QRegularExpression(sign)))
            return name;
    }
    return {};
}

} // namespace

void refuseCatalogueFile(const QString &path)
{
    if (const QString kind = catalogueKindOf(path); !kind.isEmpty())
        throw Error(Tr::tr("%1 is %2. It describes material, and has no pages. Add the scans, or a "
                           "table that names them.")
                        .arg(QDir::toNativeSeparators(path), kind));
}

QString withItsKind(const QString &shownName, const QString &path)
{
    const QString kind = catalogueKindOf(path);
    return kind.isEmpty() ? shownName : shownName + " (" + kind + ')';
}

} // namespace recto
