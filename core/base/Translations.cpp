#include "core/base/Translations.h"

#include <QCoreApplication>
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

} // namespace

void installTranslations()
{
    QCoreApplication::installTranslator(new EnglishPlurals(QCoreApplication::instance()));
}

} // namespace recto
