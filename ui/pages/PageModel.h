#pragma once

#include "core/convert/Checks.h"
#include "core/model/Namer.h"
#include "ui/session/UnsavedTexts.h"

#include <QAbstractTableModel>

namespace recto::ui {

class Session;

/// One item's pages, with a column for each field. Values are worked out when they are asked for,
/// so a new template costs only the rows in view.
class PageModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    static constexpr int pageColumn = 0;
    static constexpr int notesColumn = allFields.size() + 1;
    static constexpr int columnOf(Field field) { return int(field) + 1; }

    explicit PageModel(Session &session);

    void setItem(ItemKey key);
    const Item &item() const { return m_item; }

    /// Shows a template that is being typed in place of the stored one. Its syntax must be good.
    void setDraft(const std::optional<Template> &draft);
    using LabelChange = std::function<void(Item &)>;

    /// Shows labels that are being typed in place of the stored ones.
    void setLabelDraft(const LabelChange &change);

    /// Stores labels. If that would change published ids, publishedIdsWouldChange() asks first.
    void relabel(const LabelChange &change);

    /// A page that is listed stays, even once it is mended, until this or the item is set again.
    void setOnlyProblems(bool only);

    const Page &pageAt(int row) const { return m_item.pages.at(m_rows.at(row).index); }
    QString labelAt(int row) const { return m_labels.at(m_rows.at(row).index); }

    /// The titles of the contents' entries that begin at a row, the outermost first.
    const QMap<int, QStringList> &headings() const { return m_headings; }
    const Master *masterAt(int row) const;
    QList<Finding> findingsAt(int row) const { return m_findings.value(pageAt(row).key); }
    bool hasFailed(int row) const;
    QString valueAt(int row, Field field) const;
    QString storedIdAt(int row) const;
    int rowOf(PageKey page) const;
    bool isUsed(Field field) const;

    /// Overrides these fields from `row` down, with text as a spreadsheet copies it.
    void paste(int row, const QList<Field> &fields, const QString &text);

    /// The same for one column of labels.
    void pasteLabels(int row, const QString &text);

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

    // For reordering by drag.
    QStringList mimeTypes() const override;
    QMimeData *mimeData(const QModelIndexList &indexes) const override;
    bool dropMimeData(const QMimeData *data, Qt::DropAction action, int row, int column,
                      const QModelIndex &parent) override;

Q_SIGNALS:
    void reloaded();
    void headingsChanged();
    void publishedIdsWouldChange(const QString &warning,
                                 const std::function<void(bool keepsIds)> &proceed);

private:
    struct Row {
        PageKey key{};
        int index = 0;   ///< In the item's pages.
        int ordinal = 0; ///< Among the included ones.

        bool operator==(const Row &other) const { return key == other.key; }
    };

    void reload();
    void rebuildNamer();
    void findHeadings();
    void announceValues();
    QString textAt(const QModelIndex &index) const;
    QString notesAt(int row) const;
    QVariant storedData(const QModelIndex &index, int role) const;
    const UnsavedText *unsavedAt(const QModelIndex &index) const;

    Session &m_session;
    ItemKey m_key{};
    Item m_item;
    std::optional<Template> m_draft;
    LabelChange m_labelDraft;
    int m_labelDraftCount = 0;
    Namer m_namer{Item()};
    QStringList m_labels;
    QMap<int, QStringList> m_headings;
    QList<Row> m_rows;
    QHash<PageKey, QList<Finding>> m_findings;
    QList<UnsavedText> m_unsaved;
    bool m_showsOnlyProblems = false;
    QSet<PageKey> m_problemPages;
};

/// A field in a curator's words.
QString fieldTitle(Field field);

} // namespace recto::ui
