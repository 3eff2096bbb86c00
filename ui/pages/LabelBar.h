#pragma once

#include "ui/pages/PageModel.h"

#include <QWidget>

class QCheckBox;
class QLineEdit;
class QPushButton;

namespace recto::ui {

class Note;
class PageArea;

/// Under the pages: where the first label of the selected ones is typed, and the rest follow.
class LabelBar : public QWidget
{
    Q_OBJECT

public:
    explicit LabelBar(PageArea &area);

    /// Stores what has been typed.
    void finishTyping();

protected:
    bool eventFilter(QObject *field, QEvent *event) override;

private:
    PageModel::LabelChange typedChange() const;
    void preview();
    void showSelection();
    void takeFileNames();
    void askAboutIds(const QString &warning, const std::function<void(bool)> &proceed);

    PageArea &m_area;
    QLineEdit *m_text;
    QCheckBox *m_continues;
    QCheckBox *m_isCounted;
    Note *m_outcome;
    QPushButton *m_apply;
    QPushButton *m_fromNames;
    ItemKey m_offeredFor{};
    bool m_hasFileNameLabels = false;
};

} // namespace recto::ui
