#pragma once

#include "core/model/Preparation.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QListWidget;
class QPushButton;

namespace recto::ui {

class Note;
class Session;

/// Asks in which languages the pages of items are to be recognised, and makes that edit.
class OcrDialog : public QDialog
{
    Q_OBJECT

public:
    /// `selected` are pages of the first item. They can be chosen if it is the only one.
    OcrDialog(Session &session, const QList<ItemKey> &items, const QSet<PageKey> &selected,
              QWidget *parent);

private:
    void listModels();
    void addModel(const QString &path);
    void apply(const OcrChoice &choice);

    Session &m_session;
    QList<ItemKey> m_items;
    QSet<PageKey> m_selected;
    QStringList m_chosen; ///< In the order of ticking. Tesseract tries the first one first.
    QListWidget *m_models;
    QCheckBox *m_redoes;
    QComboBox *m_scope;
    Note *m_note;
    QPushButton *m_go = nullptr;
};

} // namespace recto::ui
