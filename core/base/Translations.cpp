#include "core/base/Translations.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QRegularExpression>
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

/// Stands in front of the other translators, and takes the hints out of what they say.
class WithoutCommandHints : public QTranslator
{
public:
    explicit WithoutCommandHints(QObject *application)
        : m_others(application->findChildren<QTranslator *>(Qt::FindDirectChildrenOnly))
    {
        std::reverse(m_others.begin(), m_others.end()); // The last installed is asked first.
        setParent(application);
    }

    bool isEmpty() const override { return false; }

    QString translate(const char *context, const char *sourceText, const char *comment,
                      int count) const override
    {
        static const QRegularExpression hint(R"(\s\((--[a-z]|`recto |RECTO_)[^)]*\))");
        if (qstrcmp(context, "recto::Tr") != 0)
            return {};
        QString text;
        for (const QTranslator *other : m_others) {
            if (text.isNull())
                text = other->translate(context, sourceText, comment, count);
        }
        return (text.isNull() ? QString::fromUtf8(sourceText) : text).remove(hint);
    }

private:
    QList<QTranslator *> m_others;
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

void hideCommandHints()
{
    QCoreApplication::installTranslator(new WithoutCommandHints(QCoreApplication::instance()));
}

} // namespace recto
