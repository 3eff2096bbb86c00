#pragma once

#include "core/workspace/WorkspaceSearch.h"

#include <QListView>
#include <QStandardItemModel>
#include <QTimer>

namespace recto::ui {

class Session;

/// The pages of the whole workspace that have a phrase. A page that loses it stays listed, without
/// hits, until the phrase is changed. The list is hidden while there are none.
class TextHitList : public QListView
{
    Q_OBJECT

public:
    explicit TextHitList(Session &session);

    void setPhrase(const QString &phrase);

Q_SIGNALS:
    void itemsFound(const QSet<recto::ItemKey> &items);
    void hitChosen(const recto::PageHits &page);

private:
    void search();
    QList<PageHits> withLostHits(QList<PageHits> found, bool isWhole) const;
    void showHits(const QList<PageHits> &pages);

    Session &m_session;
    QStandardItemModel m_rows;
    QString m_phrase;
    QTimer m_pause;
    bool m_isSearching = false;
    QList<PageHits> m_pages;
    QString m_listedPhrase;
};

} // namespace recto::ui
