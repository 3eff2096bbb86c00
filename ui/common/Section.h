#pragma once

#include <QWidget>

class QToolButton;

namespace recto::ui {

/// A heading that folds its content away.
class Section : public QWidget
{
    Q_OBJECT

public:
    enum class Rank { Major, Minor };

    Section(const QString &title, QWidget *content, Rank rank = Rank::Minor);

    bool isOpen() const;
    void setOpen(bool open);

Q_SIGNALS:
    void toggled(bool isOpen);

private:
    QToolButton *m_heading;
};

} // namespace recto::ui
