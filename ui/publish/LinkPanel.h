#pragma once

#include "core/publish/BookJournal.h"

#include <QWidget>

class QComboBox;
class QLineEdit;
class QPushButton;

namespace recto::ui {

class Note;

/// Where published items are, with what to do with that. It is hidden while there is none.
class LinkPanel : public QWidget
{
    Q_OBJECT

public:
    struct Entry {
        ItemKey item{};
        QString label;
        BookLinks links;
    };

    /// A narrow one has no row for the manifest's address.
    explicit LinkPanel(bool isWide);

    void setEntries(QList<Entry> entries);

Q_SIGNALS:
    void openRequested(recto::ItemKey item);

private:
    Entry current() const;
    void showCurrent();
    void copy(const QString &text);

    bool m_isWide;
    QList<Entry> m_entries;
    QComboBox *m_choice;
    QLineEdit *m_link;
    QPushButton *m_embed;
    QPushButton *m_copyManifest;
    Note *m_manifest;
    Note *m_remark;
};

} // namespace recto::ui
