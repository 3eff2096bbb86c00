#include "core/sources/batches/ModsReader.h"

#include "core/model/Dates.h"
#include "core/model/Languages.h"
#include "core/sources/batches/Relators.h"

#include <QRegularExpression>
#include <QSet>

namespace recto {
namespace {

QString titleOf(const XmlElement &title)
{
    const QString article = title.first("nonSort").text.simplified();
    const bool isElided = article.endsWith('\'') || article.endsWith(u'’') || article.endsWith('-');
    const QString main =
        joinedTexts(title.all("nonSort") + title.all("title"), isElided ? "" : " ");
    const QString whole = joinedTexts({{.text = main}, title.first("subTitle")}, ": ");
    return joinedTexts(
        QList<XmlElement>{{.text = whole}} + title.all("partNumber") + title.all("partName"), ". ");
}

/// An accessCondition may as well give a licence, or terms of use.
StatedAccess accessInCondition(const XmlElement &condition)
{
    static const QRegularExpression ofAccess("access|status|embargo|zugang|zugriff|accès",
                                             QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression ofUse(
        R"(©|\(c\)|right|licen|lizenz|\bCC\b|commons|public domain|permission|reproduc|\buse|cit(e|ation)|courtesy|credit|recht|gemeinfrei|nutzung|droit)",
        QRegularExpression::CaseInsensitiveOption);
    const QString type = condition.attributes.value("type", condition.attributes["displayLabel"]);
    const QString text = joinedTexts(QList{condition} + condition.children, " ");
    const QString link = condition.attributes.value("href", condition.attributes["valueURI"]);
    const QString wording = text.isEmpty() ? link : text;
    if (type == creditConditionType || rightsNamed(wording))
        return {};
    const bool isOfAccess =
        type.isEmpty() ? !wording.contains(ofUse) && !isRightsUri(link) : type.contains(ofAccess);
    StatedAccess stated =
        isOfAccess ? StatedAccess::of(wording) : StatedAccess::amongTerms(wording);
    stated.add(StatedAccess::amongTerms(link));
    return stated;
}

bool isForStaff(const XmlElement &element)
{
    const QString type = element.attributes["type"];
    return type != ownNoteType &&
           (element.attributes["shareable"] == "no" || isMarkedForStaff(type) ||
            isMarkedForStaff(element.attributes["displayLabel"]) ||
            isMarkedForStaff(element.attributes["audience"]));
}

/// As "vol. 2, no. 14".
QString partIn(const XmlElement &mods)
{
    static const QHash<QString, QString> captions{{"", ""},          {"volume", "vol."},
                                                  {"band", "vol."},  {"issue", "no."},
                                                  {"number", "no."}, {"part", "part"}};
    QStringList numbers;
    QList<XmlElement> details = mods.all("part/detail");
    for (const XmlElement &related :
         details.isEmpty() ? mods.all("relatedItem") : QList<XmlElement>()) {
        if (related.attributes["type"] == "host")
            details += related.all("part/detail");
    }
    for (const XmlElement &detail : std::as_const(details)) {
        const QString type = detail.attributes["type"].toLower();
        const QString number = detail.first("number").text.simplified();
        if (number.isEmpty() || !captions.contains(type))
            continue;
        const QString caption =
            detail.all("caption")
                .value(0, {.text = number[0].isDigit() ? captions[type] : QString()})
                .text;
        numbers.append((caption + ' ' + number).simplified());
    }
    numbers.removeDuplicates();
    return numbers.join(", ");
}

QString hostTitleIn(const XmlElement &mods)
{
    for (const XmlElement &related : mods.all("relatedItem")) {
        // Many repositories name an item's collection so, which is no part of its title.
        if (related.attributes["type"] == "host" && !related.attributes.contains("displayLabel"))
            return titleOf(related.first("titleInfo"));
    }
    return {};
}

/// One for each of its roles.
QStringList labelsOfName(const XmlElement &name)
{
    QStringList labels;
    for (const XmlElement &role : name.all("role")) {
        QString label;
        for (const XmlElement &term : role.all("roleTerm")) {
            for (const QString &given : {term.attributes["valueURI"], term.text}) {
                if (const QString words = labelOfRole(given);
                    label.isEmpty() || !relatorCodeOf(words).isEmpty())
                    label = words;
            }
        }
        if (!label.isEmpty() && !labels.contains(label))
            labels.append(label);
    }
    return labels.isEmpty() ? QStringList("Name") : labels;
}

/// Who scanned a book, where and when, is not who printed it.
bool tellsOfScanning(const XmlElement &origin)
{
    static const QRegularExpression scanning(
        R"(digiti[sz]|digitalis|captur|(electronic|elektronische) (ed|ausg))",
        QRegularExpression::CaseInsensitiveOption);
    return origin.name == "originInfo" &&
           (origin.attributes["eventType"] + ' ' + origin.attributes["displayLabel"] + ' ' +
            origin.first("edition").text)
               .contains(scanning);
}

int yearOfDate(const XmlElement &date)
{
    return DateReading::of(catalogueDateOf(date.text)).start.year();
}

/// Those that may be the item's, and their ends.
QList<XmlElement> datesIn(const XmlElement &origin)
{
    QList<XmlElement> dates = origin.all("dateIssued") + origin.all("dateCreated");
    for (const XmlElement &other : origin.all("dateOther") + origin.all("copyrightDate")) {
        if (other.attributes["keyDate"] == "yes")
            dates.append(other);
    }
    return dates;
}

/// The key date gives the year, and another date may give its day.
XmlElement likeliestDate(const QList<XmlElement> &dates)
{
    int keyYear = 0;
    int yearIssued = 0;
    for (const XmlElement &date : dates) {
        if (date.attributes["keyDate"] == "yes" && keyYear == 0)
            keyYear = yearOfDate(date);
        if (date.name == "dateIssued")
            yearIssued = std::max(yearIssued, yearOfDate(date));
    }
    const auto rankOf = [&](const XmlElement &date) {
        const int year = yearOfDate(date);
        // What was created after it was issued is the scan.
        return std::tuple(keyYear > 0 && year == keyYear, yearIssued == 0 || year <= yearIssued,
                          isIsoDay(catalogueDateOf(date.text)), year > 0,
                          date.attributes["keyDate"] == "yes");
    };
    return *std::max_element(
        dates.begin(), dates.end(),
        [&rankOf](const auto &left, const auto &right) { return rankOf(left) < rankOf(right); });
}

/// Sorts a record's texts into its description and that one's translations.
class ModsReader
{
public:
    explicit ModsReader(const XmlElement &mods)
        : m_mods(mods)
    {
        m_mods.children.removeIf([this](const XmlElement &each) {
            const bool isWithheld =
                (each.name == "note" || each.name == "abstract") && isForStaff(each);
            if (isWithheld && !each.text.trimmed().isEmpty())
                m_staffNotes.append(each.text.trimmed());
            return isWithheld || tellsOfScanning(each);
        });
        for (const XmlElement &note : mods.all("note")) {
            if (note.attributes["type"] == ownNoteType)
                m_givenAsNotes.insert(note.text.trimmed());
        }
        if (const XmlElement id = mods.first("recordInfo/recordIdentifier");
            id.attributes["source"] == ownRecordSource)
            m_givenAsNotes.insert("urn:uuid:" + id.text);
        for (const XmlElement &term : mods.all("recordInfo/languageOfCataloging/languageTerm")) {
            if (m_description.language.isEmpty())
                m_description.language = languageTagOf(term.text).value_or(QString());
        }
    }

    CatalogueRecord read()
    {
        readTitles();
        readText(
            m_mods.all("abstract"), [](const XmlElement &each) { return each.text.trimmed(); },
            m_description.summary, &Translation::summary);
        for (const XmlElement &name : m_mods.all("name")) {
            const QString parts = joinedTexts(name.all("namePart"), ", ");
            for (const QString &label : labelsOfName(name))
                addDetail(label, parts.isEmpty() ? name.first("displayForm").text : parts, name);
        }
        readDates();
        readDetails();
        readConditions();
        settleTranslatedDetails();
        dropEmptyTranslations(m_description);
        return {m_description, m_isNewspaperIssue,  m_access,
                m_staffNotes,  hostTitleIn(m_mods), partIn(m_mods)};
    }

private:
    struct ForeignDetail {
        QString language;
        QString group;
        MetadataEntry entry;
    };

    /// Empty for the description's own.
    QString languageOf(const XmlElement &element) const
    {
        const QString given =
            element.attributes.value("lang", element.children.value(0).attributes["lang"]);
        const QString tag = languageTagOf(given).value_or(QString());
        return tag == m_description.language ? QString() : tag;
    }

    /// The first in each language counts. Without one in the description's own, the first stands
    /// in.
    void readText(const QList<XmlElement> &elements,
                  const std::function<QString(const XmlElement &)> &textOf, QString &own,
                  QString Translation::*translated)
    {
        for (const XmlElement &element : elements) {
            const QString language = languageOf(element);
            if (QString &text =
                    language.isEmpty() ? own : m_description.translations[language].*translated;
                text.isEmpty())
                text = textOf(element);
        }
        if (own.isEmpty())
            own = textOf(elements.value(0));
    }

    void readTitles()
    {
        QList<XmlElement> titles = m_mods.all("titleInfo");
        std::stable_partition(titles.begin(), titles.end(), [](const XmlElement &title) {
            return !title.attributes.contains("type");
        });
        QList<XmlElement> versions = titles.mid(0, 1);
        for (const XmlElement &title : titles.mid(1)) {
            if (title.attributes.value("type", "translated") == "translated" &&
                !languageOf(title).isEmpty())
                versions.append(title);
        }
        readText(versions, titleOf, m_description.label, &Translation::label);
        // The main title is not in the catalogue's language, and another is.
        for (const XmlElement &title : titles) {
            if (title.attributes["type"] == "translated" && title.attributes.contains("lang") &&
                languageOf(title).isEmpty() && !m_description.language.isEmpty() &&
                !languageOf(titles[0]).isEmpty())
                m_description.label = titleOf(title);
        }
    }

    void addDetail(const QString &label, const QString &value, const XmlElement &element)
    {
        const MetadataEntry entry{label, value.trimmed()};
        if (element.name != "note" && m_givenAsNotes.contains(entry.value))
            return;
        const QString group = element.attributes["altRepGroup"];
        if (const QString language = languageOf(element); !language.isEmpty()) {
            m_foreign.append({language, group, entry});
        } else if (!entry.value.isEmpty() || element.attributes.contains("displayLabel")) {
            m_description.metadata.append(entry);
            m_labelsByGroup.insert(group, label);
        }
    }

    void readDates()
    {
        QList<XmlElement> given;
        QList<XmlElement> own;
        for (const XmlElement &origin : m_mods.all("originInfo"))
            (origin.attributes["displayLabel"] == ownDateLabel ? own : given) += datesIn(origin);
        QString end;
        for (const XmlElement &date : std::as_const(given)) {
            addDetail(date.name == "dateCreated" ? "Date created" : "Date issued",
                      withoutUnknownYear(date.text), {});
            if (date.attributes["point"] == "end" && end.isEmpty())
                end = date.text.contains("9999") ? ".." : catalogueDateOf(date.text);
        }
        QList<XmlElement> starts = own.isEmpty() ? given : own;
        starts.removeIf([](const XmlElement &date) {
            return date.attributes["point"] == "end" || catalogueDateOf(date.text).isEmpty();
        });
        if (!starts.isEmpty())
            takeDate(likeliestDate(starts), end);
    }

    void takeDate(const XmlElement &date, const QString &end)
    {
        m_description.date = catalogueDateOf(date.text);
        m_isNewspaperIssue = isIsoDay(m_description.date) && date.name == "dateIssued" &&
                             date.attributes["encoding"] != "w3cdtf";
        if (date.attributes["point"] == "start" && !end.isEmpty() && !m_isNewspaperIssue)
            m_description.date += '/' + end;
        if (date.attributes["qualifier"] == "approximate" && !isIsoDay(m_description.date) &&
            m_description.date[0].isDigit())
            m_description.date.prepend("c. ");
    }

    void readDetails()
    {
        static const QList<std::pair<QString, QString>> paths{
            {"originInfo/publisher", "Publisher"},
            {"originInfo/place/placeTerm", "Place"},
            {"typeOfResource", "Type"},
            {"genre", "Genre"},
            {"language/languageTerm", "Language"},
            {"physicalDescription/extent", "Extent"},
            {"subject/*", "Subject"},
            {"identifier", "Identifier"},
            {"location/shelfLocator", "Shelfmark"},
            {"note", "Note"}};
        XmlElement mods = m_mods;
        for (XmlElement &parent : mods.children) {
            for (XmlElement &child : parent.children) {
                if (parent.attributes.contains("lang") && !child.attributes.contains("lang"))
                    child.attributes.pairs.append({"lang", parent.attributes["lang"]});
            }
        }
        for (const auto &[path, label] : paths) {
            for (const XmlElement &element : mods.all(path))
                addDetail(element.attributes.value("displayLabel", label),
                          element.children.isEmpty()
                              ? element.text
                              : joinedTexts(element.all("namePart") + element.all("title"), ", "),
                          element);
        }
    }

    void readConditions()
    {
        // MARC's field 506 was once mapped to a note.
        for (const XmlElement &note : m_mods.all("note")) {
            if (note.attributes["type"].contains("restrict", Qt::CaseInsensitive) ||
                note.attributes["type"].compare("access", Qt::CaseInsensitive) == 0)
                m_access.add(StatedAccess::of(note.text));
        }
        for (const XmlElement &condition : m_mods.all("accessCondition")) {
            m_access.add(accessInCondition(condition));
            if (condition.attributes["type"] == creditConditionType) {
                const QString language = languageOf(condition);
                MetadataEntry &credit =
                    language.isEmpty() ? m_description.requiredStatement
                                       : m_description.translations[language].requiredStatement;
                credit = {condition.attributes["displayLabel"], condition.text.trimmed()};
                continue;
            }
            const std::optional<QString> linked = rightsNamed(condition.attributes["href"]);
            const std::optional<QString> named = rightsNamed(condition.text);
            if (m_description.rights.isEmpty())
                m_description.rights = linked.value_or(named.value_or(QString()));
            const bool isJustItsName =
                !linked && named == m_description.rights && !isRightsUri(condition.text);
            if (!isJustItsName)
                addDetail(condition.attributes.value("displayLabel", "Rights"), condition.text,
                          condition);
        }
    }

    void settleTranslatedDetails()
    {
        QHash<QString, QString>
            standIns; // By label, the language that gives a detail with no other.
        m_labelsByGroup.remove({});
        for (const auto &[language, group, entry] : std::as_const(m_foreign)) {
            const QString label = m_labelsByGroup.value(group, entry.label);
            if (!group.isEmpty())
                m_labelsByGroup.insert(group, label);
            TranslatedDetail &detail = m_description.translations[language].details[label];
            if (entry.label != label)
                detail.label = entry.label;
            detail.values.append(entry.value);
            if (std::none_of(m_description.metadata.cbegin(), m_description.metadata.cend(),
                             [&label](const MetadataEntry &own) { return own.label == label; }))
                standIns.insert(label, language);
            if (standIns.value(label) == language && !entry.value.isEmpty())
                m_description.metadata.append({label, entry.value});
        }
    }

    XmlElement m_mods;

    Description m_description;
    bool m_isNewspaperIssue = false;
    QSet<QString> m_givenAsNotes; ///< Recto repeats these in MODS's own elements.
    StatedAccess m_access;
    QStringList m_staffNotes;
    QList<ForeignDetail> m_foreign;
    QHash<QString, QString> m_labelsByGroup;
};

} // namespace

CatalogueRecord readMods(const XmlElement &mods)
{
    return ModsReader(mods).read();
}

QString catalogueDateOf(const QString &written)
{
    const QString text = withoutUnknownYear(written);
    for (const char *format : {"yyyy-MM-dd", "yyyyMMdd"}) {
        if (const QDate day = QDate::fromString(text.trimmed().section('T', 0, 0), format);
            day.isValid())
            return day.toString(Qt::ISODate);
    }
    return DateReading::of(text).kind == DateReading::Kind::Impossible ? QString()
                                                                       : text.simplified();
}

} // namespace recto
