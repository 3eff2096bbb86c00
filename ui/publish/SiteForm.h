#pragma once

#include "core/publish/Secrets.h"

#include <QWidget>

class QComboBox;
class QFormLayout;
class QLineEdit;

namespace recto::ui {

class Note;

/// The rows of a destination that are about its site.
class SiteForm : public QWidget
{
    Q_OBJECT

public:
    SiteForm(const SiteSettings &initial, const KeyPair &key);

    SiteSettings site() const;
    KeyPair key() const;
    void setAddress(const QString &url);

private:
    QLineEdit *addRow(QFormLayout *form, const QString &label, const QString &name,
                      const QString &value, const QString &example = {});
    QWidget *folderRows(const SiteSettings &initial);
    QWidget *bucketRows(const SiteSettings &initial, const KeyPair &key);
    QWidget *sftpRows(const SiteSettings &initial, const KeyPair &key);
    void showRowsThatApply();
    QString textOf(const char *name) const;

    QComboBox *m_store;
    QList<QWidget *> m_rows; ///< For each kind of store.
    Note *m_reach;
    QString m_initialServer;
    bool m_saidTitle; ///< If so, an emptied title asks for the usual one.
};

} // namespace recto::ui
