#pragma once

#include "ui/ReadingActions.h"
#include "ui/session/Session.h"
#include "ui/session/Thumbnails.h"

#include <QMainWindow>

class QSlider;
class QSplitter;
class QStackedWidget;
class QTabWidget;

namespace recto::ui {

class ContentsPanel;
class Inspector;
class LabelBar;
class ItemList;
class PageArea;
class ProblemList;

/// The window of one workspace. It lays the parts out and joins them; Menus holds the commands.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    /// Throws Error.
    explicit MainWindow(const QString &workspaceFolder);
    ~MainWindow() override;
    Q_DISABLE_COPY_MOVE(MainWindow)

    Session &session() { return m_session; }
    Thumbnails &thumbnails() { return m_thumbnails; }
    ItemList &itemList() const { return *m_itemList; }
    PageArea &pageArea() const { return *m_pageArea; }
    Inspector &inspector() const { return *m_inspector; }
    ProblemList &problemList() const { return *m_problems; }

    /// What dropping these paths does.
    void add(const QStringList &paths);
    void goTo(ItemKey item, const QSet<PageKey> &pages);
    Surroundings surroundings() const;
    void askForRecognition(const QList<ItemKey> &items);

    /// Stores the text of fields and cells that wait for Return.
    void finishTyping();

protected:
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;
    void closeEvent(QCloseEvent *event) override;

private:
    QWidget *makeOcrOffer();
    void joinParts();
    void showEffect(const StepEffect &effect);
    void tellOfUnsavedText();
    void closeUnlessBusy();
    void restoreLayout();
    void saveLayout();

    Session m_session;
    Thumbnails m_thumbnails;
    ItemList *m_itemList;
    PageArea *m_pageArea;
    LabelBar *m_labelBar;
    QSlider *m_pageSize;
    QWidget *m_footer; ///< What lies under the pages.
    ContentsPanel *m_contents;
    Inspector *m_inspector;
    QTabWidget *m_settings;
    ProblemList *m_problems;
    QSplitter *m_splitter;
    QSplitter *m_sideSplitter;
    QStackedWidget *m_stack;
    bool m_mayClose = false;
};

} // namespace recto::ui
