#pragma once

#include "core/model/NamingRules.h"

#include <QObject>

namespace recto::ui {

/// The field that an edit comes from.
struct FieldInput {
    QString field;               ///< Its name in the code.
    QString title;               ///< Its name on the screen.
    std::optional<QString> text; ///< What was typed; nothing for a choice.
    PageKey page{};              ///< For a cell of the table.
};

/// Text that the workspace refused.
struct UnsavedText {
    FieldInput input;
    QList<ItemKey> items;
    std::function<void(Item &)> change; ///< What it would have done.
    QString reason;
    QList<NamingProblem> problems;
    bool isTold = false;

    /// With the field, the text and the reason.
    QString message() const;
};

/// Holds refused text until it is corrected or discarded, so that its field can show it again.
class UnsavedTexts : public QObject
{
    Q_OBJECT

public:
    UnsavedTexts() = default;

    /// Writes what is left to the log.
    ~UnsavedTexts() override;
    Q_DISABLE_COPY_MOVE(UnsavedTexts)

    /// Takes the place of what the same field had for these items.
    void keep(const UnsavedText &text);
    void forget(const QList<ItemKey> &items, const FieldInput &input);
    void clear();

    /// Those that concern any of these items, each narrowed to them.
    QList<UnsavedText> of(const QList<ItemKey> &items) const;

    /// Those that no panel marks while this item is shown, each given once.
    QList<UnsavedText> takeUntold(ItemKey shown);

Q_SIGNALS:
    void changed();

private:
    bool remove(const QList<ItemKey> &items, const FieldInput &input);

    QList<UnsavedText> m_texts;
};

} // namespace recto::ui
