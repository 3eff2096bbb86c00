#pragma once

#include "core/convert/Checks.h"
#include "core/model/AutoPreparation.h"
#include "ui/prepare/PrepareDraft.h"
#include "ui/prepare/SourcePictures.h"

#include <QStringListModel>
#include <QWidget>

class QDoubleSpinBox;
class QLabel;
class QListView;
class QPushButton;
class QSlider;
class QToolBar;

namespace recto::ui {

class Note;
class PageArea;
class PrepareCanvas;
class Session;

/// Where the current page is cropped, straightened, split and redacted.
class PrepareView : public QWidget
{
    Q_OBJECT

public:
    PrepareView(Session &session, PageArea &area);

    void showRow(int row);
    void takeRedactingTool();

    /// Opens the dialog, for all the selected items.
    void prepareAutomatically();

protected:
    void showEvent(QShowEvent *event) override;

private:
    QToolBar *makeToolBar();
    QLayout *makeOptions();
    QWidget *makeReviewList();
    QAction *addTool(QToolBar *bar, const QString &name, const QString &text,
                     const QKeySequence &shortcut);
    const Page *page() const;
    void chooseTool(Tool tool);
    void refresh();
    void showPictures(const Item &item, const Page &shown);
    void showFindings();
    void store(const QString &text, const std::function<void(Item &)> &change,
               const QString &series = {});
    void storeDraft(bool isNudge);
    void applyTo(PageScope scope, Aspect aspect);
    void removeEdit();

    Session &m_session;
    PageArea &m_area;
    SourcePictures m_pictures;
    PrepareCanvas *m_canvas;
    QLabel *m_position;
    Note *m_hint;
    QSlider *m_slider;
    QDoubleSpinBox *m_degrees;
    QPushButton *m_remove;
    QListView *m_review = nullptr;
    QPushButton *m_remedy = nullptr;
    QStringListModel m_reviewTexts;
    QList<Finding> m_findings;
    int m_row = 0;
    AutoPreparation m_lastWanted{.splits = true, .straightens = true, .crops = true};
    int m_editsUnderWay = 0;
};

} // namespace recto::ui
