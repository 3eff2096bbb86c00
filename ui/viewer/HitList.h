#pragma once

#include <QListView>
#include <QStringListModel>

namespace recto::ui {

class SearchBox;
class ViewerPages;

/// A search's hits, each with its page's label and the words around it. Hidden while there are
/// none.
class HitList : public QListView
{
    Q_OBJECT

public:
    HitList(SearchBox &search, const ViewerPages &pages);

private:
    void showHits();

    SearchBox &m_search;
    const ViewerPages &m_pages;
    QStringListModel m_passages;
};

} // namespace recto::ui
