#pragma once

#include <QStringList>

#include <optional>

namespace recto {

/// The labels that count on from a first one: "1", "iii", "fol. 9v", "[1]", "Plate A" or "1v–2r".
class LabelSeries
{
public:
    /// Nothing if the text cannot be counted on from.
    static std::optional<LabelSeries> from(const QString &first);

    /// The first is at 0.
    QString at(qsizetype index) const;

    /// As with "12a": such pages stand between two that are counted.
    bool isInsertion() const;

    bool isOfOpenings() const { return !m_joint.isEmpty(); }
    LabelSeries ofSinglePages() const;

    enum class Digits { Arabic, Roman, Letters };

    /// One number, with its side if leaves are counted.
    struct Count {
        Digits digits = Digits::Arabic;
        bool isUpperCase = false;
        qsizetype width = 0; ///< With leading zeros.
        QStringList sides;   ///< How recto and verso are written.
        qint64 value = 0;    ///< In pages: twice the leaf's number, and one more for a verso.

        QString after(qsizetype pages) const;
    };

private:
    QString m_prefix;
    Count m_count;
    QString m_joint; ///< Between the two pages of an opening.
    QString m_suffix;
};

/// "80r" for fol_080r, and "12" for page-012; empty if the name has no such part.
QString labelInFileName(const QString &stem);

} // namespace recto
