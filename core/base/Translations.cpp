#include "core/base/Translations.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace recto {
namespace {

/// Turns "%n page(s)" into "%n page" or "%n pages", so that English needs no catalogue.
class EnglishPlurals : public QTranslator
{
public:
    using QTranslator::QTranslator;

    bool isEmpty() const override { return false; }

    QString translate(const char *, const char *sourceText, const char *, int count) const override
    {
        return count < 0 ? QString()
                         : QString::fromUtf8(sourceText).replace("(s)", count == 1 ? "" : "s");
    }
};

bool installCatalogue(const QString &path)
{
    auto *catalogue = new QTranslator(QCoreApplication::instance());
    return catalogue->load(path) && QCoreApplication::installTranslator(catalogue);
}

} // namespace

void installTranslations()
{
    QCoreApplication::installTranslator(new EnglishPlurals(QCoreApplication::instance()));
    for (const QString &tag : QLocale().uiLanguages()) {
        const QString language = tag.section('-', 0, 0);
        if (language == "en")
            return;
        if (installCatalogue(":/translations/recto_" + language)) {
            installCatalogue(QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" +
                             language);
            return;
        }
    }
}

} // namespace recto
