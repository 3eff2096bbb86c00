#pragma once

#include "core/model/NamingRules.h"

#include <QLineEdit>

namespace recto::ui {

/// A line for one format string. It underlines a mistake where it stands, and offers the fields
/// and common patterns from a menu.
class FormatEdit : public QLineEdit
{
    Q_OBJECT

public:
    explicit FormatEdit(Field field);

    void setColumns(const QStringList &columns) { m_columns = columns; }
    void setMistake(const std::optional<Span> &span);
    std::optional<Span> mistake() const { return m_mistake; }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    void showMenu();

    Field m_field;
    QStringList m_columns;
    std::optional<Span> m_mistake;
};

} // namespace recto::ui
