#pragma once

#include "core/model/AutoPreparation.h"

#include <QDialog>

class QCheckBox;
class QComboBox;

namespace recto::ui {

/// Asks what is to be found automatically, and on which pages.
class AutoDialog : public QDialog
{
    Q_OBJECT

public:
    AutoDialog(const AutoPreparation &usual, qsizetype items, qsizetype selectedPages,
               QWidget *parent);

    AutoPreparation wanted() const;
    PageScope scope() const;

private:
    QCheckBox *m_splits;
    QCheckBox *m_straightens;
    QCheckBox *m_crops;
    QComboBox *m_margin;
    QComboBox *m_scope;
};

/// In the order of PageScope.
QStringList scopeTitles();

/// Offers those. Of several items it is all the pages, and the box says so.
void offerScopes(QComboBox *box, qsizetype items, qsizetype selectedPages);

} // namespace recto::ui
