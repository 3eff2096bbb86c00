#pragma once

#include <QDialog>

class QCheckBox;
class QLineEdit;
class QPlainTextEdit;
class QSpinBox;

namespace recto::ui {

class Note;

/// The settings of the window's embedded server.
class SettingsDialog : public QDialog
{
    Q_OBJECT

public:
    explicit SettingsDialog(QWidget *parent);

    void accept() override;

private:
    QSpinBox *m_port;
    QLineEdit *m_mount;
    QLineEdit *m_endpoint;
    QCheckBox *m_lenient;
    QCheckBox *m_automates;
    QPlainTextEdit *m_origins;
    Note *m_status;
};

} // namespace recto::ui
