#include "core/sources/batches/Relators.h"

#include <QMap>
#include <QRegularExpression>

namespace recto {
namespace {

/// Those of MARC's list that books, manuscripts, maps, pictures and recordings have.
const QMap<QString, QString> &relatorLabels()
{
    static const QMap<QString, QString> labels{{"ann", "Annotator"},
                                               {"arc", "Architect"},
                                               {"arr", "Arranger"},
                                               {"art", "Artist"},
                                               {"asn", "Associated name"},
                                               {"att", "Attributed name"},
                                               {"aui", "Author of introduction"},
                                               {"aut", "Author"},
                                               {"bnd", "Binder"},
                                               {"bsl", "Bookseller"},
                                               {"cll", "Calligrapher"},
                                               {"cmm", "Commentator"},
                                               {"cmp", "Composer"},
                                               {"cnd", "Conductor"},
                                               {"col", "Collector"},
                                               {"com", "Compiler"},
                                               {"cph", "Copyright holder"},
                                               {"cre", "Creator"},
                                               {"crp", "Correspondent"},
                                               {"ctb", "Contributor"},
                                               {"ctg", "Cartographer"},
                                               {"dgg", "Degree granting institution"},
                                               {"dis", "Dissertant"},
                                               {"dnr", "Donor"},
                                               {"dpc", "Depicted"},
                                               {"dpt", "Depositor"},
                                               {"drm", "Draftsman"},
                                               {"drt", "Director"},
                                               {"dsr", "Designer"},
                                               {"dte", "Dedicatee"},
                                               {"dto", "Dedicator"},
                                               {"edt", "Editor"},
                                               {"egr", "Engraver"},
                                               {"etr", "Etcher"},
                                               {"fmo", "Former owner"},
                                               {"fnd", "Funder"},
                                               {"hnr", "Honoree"},
                                               {"ill", "Illustrator"},
                                               {"ilu", "Illuminator"},
                                               {"isb", "Issuing body"},
                                               {"ive", "Interviewee"},
                                               {"ivr", "Interviewer"},
                                               {"lbt", "Librettist"},
                                               {"ltg", "Lithographer"},
                                               {"lyr", "Lyricist"},
                                               {"nrt", "Narrator"},
                                               {"own", "Owner"},
                                               {"pat", "Patron"},
                                               {"pbl", "Publisher"},
                                               {"pht", "Photographer"},
                                               {"pra", "Praeses"},
                                               {"prf", "Performer"},
                                               {"prm", "Printmaker"},
                                               {"pro", "Producer"},
                                               {"prt", "Printer"},
                                               {"rcp", "Addressee"},
                                               {"rps", "Repository"},
                                               {"rsp", "Respondent"},
                                               {"scl", "Sculptor"},
                                               {"scr", "Scribe"},
                                               {"sgn", "Signer"},
                                               {"sng", "Singer"},
                                               {"spk", "Speaker"},
                                               {"spn", "Sponsor"},
                                               {"srv", "Surveyor"},
                                               {"ths", "Thesis advisor"},
                                               {"trc", "Transcriber"},
                                               {"trl", "Translator"},
                                               {"wdc", "Woodcutter"}};
    return labels;
}

} // namespace

QString labelOfRole(const QString &role)
{
    static const QRegularExpression punctuation(R"(\A\S*/relators/|[ .,;]+\z)");
    const QString name = role.simplified().remove(punctuation);
    if (name.size() <= 3 || name.contains("://"))
        return relatorLabels().value(name.toLower());
    const QString words = nameInWords(name);
    return relatorCodeOf(words).isEmpty() ? name.left(1).toUpper() + name.mid(1) : words;
}

QString relatorCodeOf(const QString &label)
{
    return relatorLabels().key(label);
}

QString nameInWords(QString name)
{
    static const QRegularExpression gap("(?<=[a-z])(?=[A-Z])|_");
    name = name.replace(gap, " ").simplified().toLower();
    return name.left(1).toUpper() + name.mid(1);
}

} // namespace recto
