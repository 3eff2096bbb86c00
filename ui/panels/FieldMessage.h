#pragma once

#include <QWidget>

class QPushButton;

namespace recto::ui {

class Note;

/// Says why a field's text is not saved. It floats under the field, so that nothing else moves.
class FieldMessage : public QWidget
{
    Q_OBJECT

public:
    /// `sheet` is what it floats over, and has the field somewhere within.
    FieldMessage(QWidget *field, QWidget *sheet);

    /// With an `offer`, it has a button of that name. An empty text hides it.
    void say(const QString &text, const QString &offer = {});

Q_SIGNALS:
    void offerTaken();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

private:
    void follow();

    QWidget *m_field;
    Note *m_text;
    QPushButton *m_offer;
};

} // namespace recto::ui
