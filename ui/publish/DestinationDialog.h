#pragma once

#include "core/publish/dlcs/DlcsClient.h"
#include "ui/common/LongTask.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLineEdit;
class QRadioButton;
class QSpinBox;
class QVBoxLayout;

namespace recto::ui {

class Note;
class Section;
class SiteForm;

/// Edits one destination and its secrets, and tries them out.
class DestinationDialog : public QDialog
{
    Q_OBJECT

public:
    DestinationDialog(const Destination &initial, const Secrets &secrets, QWidget *parent);

    Destination destination() const;
    Secrets secrets() const;

    void accept() override;

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    QLineEdit *addText(QFormLayout *form, const QString &label, const QString &name,
                       QString Destination::*member, const QString &example = {});
    QLineEdit *addSecret(QFormLayout *form, const QString &label, const QString &name,
                         const QString &value, bool isHidden);
    void addKindChoice(QVBoxLayout *layout);
    QWidget *linkRows();
    void addAccountRows(const Secrets &secrets);
    QWidget *routeRows(const Secrets &secrets);
    void showRowsThatApply();
    void testConnection();
    void testSite();
    void offerAddress(const QString &finalAddress);
    void createSpace(const QString &name);
    void showSpaces(const QList<Space> &spaces, int chosen);
    int chosenSpace() const;

    Destination m_initial;
    QFormLayout *m_form;
    QFormLayout *m_routeForm = nullptr;
    QList<std::pair<QLineEdit *, QString Destination::*>> m_texts;
    QList<std::pair<QWidget *, QWidget *>> m_optionalRows; ///< Label and field.
    QLineEdit *m_api = nullptr;
    QSpinBox *m_customer;
    QLineEdit *m_key = nullptr;
    QLineEdit *m_secret = nullptr;
    QComboBox *m_space;
    QCheckBox *m_allowsHttp;
    QComboBox *m_route;
    Note *m_routeHelp;
    QComboBox *m_s3Origin;
    QLineEdit *m_s3Key = nullptr;
    QLineEdit *m_s3Secret = nullptr;
    QComboBox *m_dialect;
    QRadioButton *m_isSite = nullptr;
    QWidget *m_dlcsRows = nullptr;
    Section *m_link = nullptr;
    QLineEdit *m_manifestStore = nullptr;
    QCheckBox *m_usesNamedQuery = nullptr;
    QCheckBox *m_hasSite = nullptr;
    SiteForm *m_site = nullptr;
    Note *m_status;
    LongTask m_task;
};

} // namespace recto::ui
