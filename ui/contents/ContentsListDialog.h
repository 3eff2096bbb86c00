#pragma once

#include "core/model/Item.h"

#include <QDialog>

namespace recto::ui {

/// An item's contents as indented text, to type or paste. It is accepted only without mistakes.
class ContentsListDialog : public QDialog
{
    Q_OBJECT

public:
    ContentsListDialog(const Item &item, const QString &text, QWidget *parent);

    Contents contents() const { return m_contents; }

private:
    Contents m_contents;
};

} // namespace recto::ui
