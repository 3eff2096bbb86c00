#pragma once

#include "ui/panels/ItemPanel.h"

#include <QSet>

class QPushButton;
class QSpinBox;

namespace recto::ui {

class FormatEdit;
class Section;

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
    void showItem(const Item &item) override;
    void showRefusals(const QList<UnsavedText> &texts) override;

private:
    struct Row {
        FormatEdit *edit = nullptr;
        Note *result = nullptr;
    };

    void addRow(NarrowForm *to, Field field);
    Template typed() const;
    void takeInput();
    void takeExample();
    void showPublishedIds();
    void showResults(const QList<NamingProblem> &problems);

    QMap<Field, Row> m_rows;
    QSpinBox *m_seed;
    Section *m_more = nullptr;
    Note *m_leftBehind;
    Note *m_moves;
    QPushButton *m_keepIds;
    QSet<Field> m_typedFields;
    bool m_isSeedTyped = false;
};

} // namespace recto::ui
