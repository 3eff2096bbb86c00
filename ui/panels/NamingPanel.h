#pragma once

#include "ui/panels/ItemPanel.h"

#include <QSet>

class QPushButton;

namespace recto::ui {

class FormatEdit;
class Section;
class SharedNumberBox;

/// The template editor.
class NamingPanel : public ItemPanel
{
    Q_OBJECT

public:
    explicit NamingPanel(Session &session);

Q_SIGNALS:
    /// A template with good syntax that is not stored yet, for previews; nothing once it is.
    void draftChanged(const std::optional<recto::Template> &draft);

protected:
    void showItems(const QList<Item> &items) override;
    void showStatuses() override;
    void showRefusals(const QList<UnsavedText> &texts) override;

private:
    struct Row {
        FormatEdit *edit = nullptr;
        Note *result = nullptr;
    };

    void addRow(NarrowForm *to, Field field);
    Template typed() const;
    bool differs(Field field) const;
    void takeInput();
    void takeExample();
    void showResults(const QList<NamingProblem> &problems);

    QMap<Field, Row> m_rows;
    SharedNumberBox *m_seed;
    Section *m_more = nullptr;
    Note *m_leftBehind;
    Note *m_moves;
    QPushButton *m_keepIds;
    QSet<Field> m_typedFields;
    bool m_isSeedTyped = false;
};

} // namespace recto::ui
