#include "ui/pages/PageModel.h"

#include "core/base/Csv.h"
#include "core/base/Tr.h"
#include "core/model/Contents.h"
#include "core/model/PageEdits.h"
#include "core/model/PageLabels.h"
#include "ui/common/Widgets.h"
#include "ui/session/Session.h"

#include <QMimeData>

namespace recto::ui {
namespace {

const QString pagesMimeType = "application/x-recto-pages";

std::optional<Field> fieldIn(int column)
{
    if (column == PageModel::pageColumn || column >= PageModel::notesColumn)
        return std::nullopt;
    return Field(column - 1);
}

FieldInput cellInput(PageKey page, Field field, const QString &text = {})
{
    return {"cell " + fieldName(field), fieldTitle(field), text, page};
}

QVariant markOf(const UnsavedText &unsaved, int role)
{
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole:
        return unsaved.input.text.value_or(QString());
    case Qt::ToolTipRole:
        return plainToolTip(unsaved.message());
    case Qt::AccessibleDescriptionRole:
        return unsaved.message();
    case Qt::DecorationRole:
        return icon("failed", Tone::Bad);
    case Qt::ForegroundRole:
        return colourOf(Tone::Bad);
    default:
        return {};
    }
}

} // namespace

QString fieldTitle(Field field)
{
    if (field == Field::Id)
        return Tr::tr("Identifier");
    if (field == Field::Text)
        return Tr::tr("Transcription URL");
    return isNumberField(field) ? Tr::tr("Number %1").arg(int(field) - int(Field::Number1) + 1)
                                : Tr::tr("Reference %1").arg(int(field));
}

PageModel::PageModel(Session &session)
    : m_session(session)
{
    const auto reloadIfShown = [this](ItemKey key) {
        if (key == m_key)
            reload();
    };
    connect(&session, &Session::itemChanged, this, reloadIfShown);
    connect(&session, &Session::statusChanged, this, reloadIfShown);
    connect(&session.unsavedTexts(), &UnsavedTexts::changed, this, [this] {
        m_unsaved = m_session.unsavedTexts().of({m_item.key});
        announceValues();
    });
    connect(&session, &Session::pageFinished, this, [this](ItemKey key, PageKey page) {
        if (const int row = key == m_key ? rowOf(page) : -1; row >= 0)
            Q_EMIT dataChanged(index(row, 0), index(row, notesColumn));
    });
}

void PageModel::setItem(ItemKey key)
{
    if (std::exchange(m_key, key) == key)
        return;
    m_draft.reset();
    m_problemPages.clear();
    m_labelDraft = {};
    reload();
}

void PageModel::setDraft(const std::optional<Template> &draft)
{
    m_draft = draft;
    rebuildNamer();
    announceValues();
}

void PageModel::setLabelDraft(const LabelChange &change)
{
    m_labelDraft = change;
    ++m_labelDraftCount;
    rebuildNamer();
    announceValues();
}

void PageModel::relabel(const LabelChange &change)
{
    const auto store = [this, change, key = m_key](const QHash<PageKey, QString> &keptIds) {
        m_session.edit({tr("Label Pages"), {key}, [change, keptIds](Item &item) {
                            change(item);
                            keepIds(item, keptIds);
                        }});
        m_session.whenStored(this, [this, draft = m_labelDraftCount] {
            if (draft == m_labelDraftCount) // The next label may be half typed by now.
                setLabelDraft({});
        });
    };
    Item after = m_item;
    change(after);
    const QHash<PageKey, QString> changed =
        changedPublishedIds(m_item, after, m_session.status(m_key).publication.everywhere);
    if (changed.isEmpty()) {
        store({});
        return;
    }
    setLabelDraft({});
    Q_EMIT publishedIdsWouldChange(
        changedIdsInWords(after, changed),
        [store, changed](bool keepsIds) { store(keepsIds ? changed : QHash<PageKey, QString>()); });
}

void PageModel::setOnlyProblems(bool only)
{
    m_showsOnlyProblems = only;
    m_problemPages.clear();
    reload();
}

void PageModel::reload()
{
    Item item = m_session.item(m_key) ? *m_session.item(m_key) : Item();
    item.dropResults(); // Sharing them would make the session copy them all for each new one.
    m_findings.clear();
    for (const Finding &finding : m_session.status(m_key).findings)
        m_findings[finding.page].append(finding);
    m_problemPages.unite({m_findings.keyBegin(), m_findings.keyEnd()});

    QList<Row> rows;
    for (int index = 0, ordinal = 0; index < item.pages.size(); ++index) {
        const Page &page = item.pages.at(index);
        if (!m_showsOnlyProblems || m_problemPages.contains(page.key))
            rows.append({page.key, index, ordinal});
        ordinal += page.excluded ? 0 : 1;
    }
    const bool keepsRows = rows == m_rows;
    if (!keepsRows)
        beginResetModel();
    m_item = item;
    m_rows = rows;
    m_unsaved = m_session.unsavedTexts().of({m_key});
    rebuildNamer();
    if (keepsRows)
        announceValues();
    else
        endResetModel();
    findHeadings();
    Q_EMIT reloaded();
}

void PageModel::findHeadings()
{
    const Contents contents = m_showsOnlyProblems ? Contents() : contentsOf(m_item);
    const QList<PageSpan> spans = spansOf(contents, m_item);
    QMap<int, QStringList> headings;
    for (qsizetype entry = 0; entry < contents.size(); ++entry) {
        if (!spans[entry].isEmpty())
            headings[int(spans[entry].begin)].append(contents[entry].title);
    }
    // A bare rule shows where an entry ends before the next begins.
    for (const PageSpan &span : spans) {
        qsizetype next = span.end;
        while (next < m_item.pages.size() && m_item.pages.at(next).excluded)
            ++next;
        if (!span.isEmpty() && next < m_item.pages.size() && !headings.contains(int(next)))
            headings.insert(int(next), {});
    }
    if (std::exchange(m_headings, headings) != headings)
        Q_EMIT headingsChanged();
}

void PageModel::rebuildNamer()
{
    Item named = m_item;
    named.naming = m_draft.value_or(m_item.naming);
    if (m_labelDraft)
        m_labelDraft(named);
    m_labels = pageLabelsOf(named);
    m_namer = Namer(named);
}

void PageModel::announceValues()
{
    if (!m_rows.isEmpty())
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, notesColumn));
}

const Master *PageModel::masterAt(int row) const
{
    const Item *stored = m_session.item(m_key);
    return stored ? stored->masterOf(pageAt(row)) : nullptr;
}

bool PageModel::hasFailed(int row) const
{
    const Item *stored = m_session.item(m_key);
    return stored && stored->conversionOf(pageAt(row)) && !masterAt(row);
}

QString PageModel::valueAt(int row, Field field) const
{
    return pageAt(row).excluded ? QString()
                                : m_namer.value(field, pageAt(row), m_rows.at(row).ordinal);
}

QString PageModel::storedIdAt(int row) const
{
    return (m_draft || m_labelDraft ? Namer(m_item) : m_namer)
        .value(Field::Id, pageAt(row), m_rows.at(row).ordinal);
}

int PageModel::rowOf(PageKey page) const
{
    return int(m_rows.indexOf(Row{page}));
}

bool PageModel::isUsed(Field field) const
{
    return !m_namer.format(field).parts().isEmpty() ||
           std::any_of(m_item.pages.begin(), m_item.pages.end(),
                       [field](const Page &page) { return page.overrides.contains(field); });
}

int PageModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_rows.size());
}

int PageModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : notesColumn + 1;
}

QString PageModel::notesAt(int row) const
{
    if (pageAt(row).excluded)
        return tr("Left out");
    QStringList notes;
    for (const Finding &finding : findingsAt(row))
        notes.append(finding.message);
    if (!notes.isEmpty())
        return notes.join('\n');
    const Master *master = masterAt(row);
    if (!master)
        return tr("Waiting");
    if (!master->size.isEmpty())
        notes.append(QString("%1 × %2").arg(master->size.width()).arg(master->size.height()));
    notes.append(QLocale().formattedDataSize(master->bytes, 1, QLocale::DataSizeSIFormat));
    return notes.join(", ");
}

QString PageModel::textAt(const QModelIndex &index) const
{
    if (const std::optional<Field> field = fieldIn(index.column()))
        return valueAt(index.row(), *field);
    return index.column() == pageColumn ? labelAt(index.row())
                                        : notesAt(index.row()).replace('\n', ' ');
}

const UnsavedText *PageModel::unsavedAt(const QModelIndex &index) const
{
    const std::optional<Field> field = fieldIn(index.column());
    for (const UnsavedText &text : m_unsaved) {
        if (field && text.input.page == pageAt(index.row()).key &&
            text.input.field == cellInput({}, *field).field)
            return &text;
    }
    return nullptr;
}

QVariant PageModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const UnsavedText *unsaved = unsavedAt(index);
    return unsaved ? markOf(*unsaved, role) : storedData(index, role);
}

QVariant PageModel::storedData(const QModelIndex &index, int role) const
{
    const int row = index.row();
    const std::optional<Field> field = fieldIn(index.column());
    const bool isOverridden = field && pageAt(row).overrides.contains(*field);
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole:
        return textAt(index);
    case Qt::ToolTipRole:
        if (field)
            return isOverridden
                       ? tr("Set for this page alone. Empty the cell to follow the template again.")
                       : QVariant();
        return plainToolTip(
            (valueAt(row, Field::Id) + '\n' + tr("Page %1").arg(labelAt(row)) + '\n' + notesAt(row))
                .trimmed());
    case Qt::AccessibleDescriptionRole:
        return notesAt(row);
    case Qt::DecorationRole:
        if (isOverridden)
            return icon("changed", Tone::Quiet);
        if (index.column() == notesColumn && !pageAt(row).excluded && !findingsAt(row).isEmpty())
            return hasFailed(row) ? icon("failed", Tone::Bad) : icon("warning", Tone::Warning);
        return {};
    case Qt::ForegroundRole:
        return pageAt(row).excluded || index.column() == notesColumn ? colourOf(Tone::Quiet)
                                                                     : QVariant();
    default:
        return {};
    }
}

QVariant PageModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal)
        return {};
    if (const std::optional<Field> field = fieldIn(section))
        return fieldTitle(*field) + '\n' + fieldName(*field);
    return section == pageColumn ? tr("Page") : tr("Notes");
}

Qt::ItemFlags PageModel::flags(const QModelIndex &index) const
{
    if (!index.isValid())
        return Qt::ItemIsDropEnabled;
    Qt::ItemFlags flags =
        Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsDragEnabled | Qt::ItemNeverHasChildren;
    return flags.setFlag(Qt::ItemIsEditable,
                         index.column() != notesColumn && !pageAt(index.row()).excluded);
}

bool PageModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    const std::optional<Field> field = fieldIn(index.column());
    if (index.column() == pageColumn && role == Qt::EditRole && value.toString() != textAt(index))
        relabel([page = pageAt(index.row()).key, text = value.toString()](Item &item) {
            applyTypedLabel(item, {page}, text);
        });
    if (!index.isValid() || role != Qt::EditRole || !field)
        return false;
    const FieldInput input = cellInput(pageAt(index.row()).key, *field, value.toString());
    if (value.toString() == textAt(index)) {
        m_session.unsavedTexts().forget({m_item.key}, input);
        return false;
    }
    const QHash<PageKey, FieldTexts> values{{input.page, {{*field, value.toString()}}}};
    m_session.edit({.text = tr("Edit Page"),
                    .items = {m_item.key},
                    .change = [values](Item &item) { overrideFields(item, values); },
                    .input = input});
    return true;
}

void PageModel::paste(int row, const QList<Field> &fields, const QString &text)
{
    if (row < 0)
        return;
    QHash<PageKey, FieldTexts> values;
    QList<FieldInput> replaced;
    for (const QStringList &cells : pastedRows(text)) {
        while (row < rowCount() && pageAt(row).excluded)
            ++row;
        if (row == rowCount() || cells.size() > fields.size()) {
            m_session.report(
                tr("Nothing was pasted: the cells do not fit in the table from there."));
            return;
        }
        for (int offset = 0; offset < cells.size(); ++offset) {
            values[pageAt(row).key].insert(fields[offset], cells[offset]);
            if (const UnsavedText *unsaved = unsavedAt(index(row, columnOf(fields[offset]))))
                replaced.append(unsaved->input);
        }
        ++row;
    }
    for (const FieldInput &input : std::as_const(replaced))
        m_session.unsavedTexts().forget({m_key}, input);
    m_session.edit({tr("Paste"), {m_key}, [values](Item &item) { overrideFields(item, values); }});
}

void PageModel::pasteLabels(int row, const QString &text)
{
    QHash<PageKey, QString> labels;
    for (const QStringList &cells : row < 0 ? QList<QStringList>() : pastedRows(text)) {
        while (row < rowCount() && pageAt(row).excluded)
            ++row;
        if (row == rowCount() || cells.size() > 1) {
            m_session.report(tr("Nothing was pasted: labels are one column, with no more rows than "
                                "there are pages from there."));
            return;
        }
        labels.insert(pageAt(row++).key, cells.value(0));
    }
    relabel([labels](Item &item) { replaceLabels(item, labels); });
}

QStringList PageModel::mimeTypes() const
{
    return {pagesMimeType};
}

QMimeData *PageModel::mimeData(const QModelIndexList &indexes) const
{
    QByteArrayList keys;
    for (const QModelIndex &index : indexes)
        keys.append(QByteArray::number(qint64(pageAt(index.row()).key)));
    auto *data = new QMimeData;
    data->setData(pagesMimeType, keys.join(' '));
    return data;
}

bool PageModel::dropMimeData(const QMimeData *data, Qt::DropAction, int row, int,
                             const QModelIndex &)
{
    QSet<PageKey> moved;
    for (const QByteArray &key : data->data(pagesMimeType).split(' '))
        moved.insert(PageKey(key.toLongLong()));
    const PageKey before = row >= 0 && row < rowCount() ? pageAt(row).key : PageKey();
    m_session.edit({tr("Move Pages"), {m_key}, [moved, before](Item &item) {
                        movePagesBefore(item, moved, before);
                    }});
    return true;
}

} // namespace recto::ui
