#pragma once

#include "core/model/Item.h"
#include "ui/text/LineModel.h"

#include <QWidget>

class QLineEdit;
class QListView;
class QPushButton;

namespace recto::ui {

class HeldBackView;
class Note;
class PageModel;
class Session;
class Viewer;

/// The lines of the page in the viewer, each tied to its place there, to be read and corrected.
class TextPanel : public QWidget
{
    Q_OBJECT

public:
    TextPanel(Session &session, PageModel &pages, Viewer &viewer);

    /// Stores what is being typed.
    void finishTyping();

Q_SIGNALS:
    void recognitionRequested();

protected:
    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;

private:
    void layOutParts();
    void followViewer();
    void refresh();
    void loadText(const Item &item, const Page &page, const Master *master);
    void showCurrentLine();
    void markPlace(const QRect &place);
    void addTypedLine();
    void store(const QString &undoText, const std::function<QList<LineCorrection>()> &correct);
    QTransform sharesToMaster() const;

    Session &m_session;
    PageModel &m_pages;
    Viewer &m_viewer;
    LineModel m_lines;
    QListView *m_list;
    HeldBackView *m_heldBack;
    Note *m_state;
    QLineEdit *m_newLine;
    QPushButton *m_place;
    QPushButton *m_restore;
    QPushButton *m_recognise;

    // Of the page that is shown.
    ItemKey m_item{};
    PageKey m_page{};
    QSize m_size;
    QString m_digest;
    QList<LineCorrection> m_corrections;
    QRect m_newPlace;
};

} // namespace recto::ui
