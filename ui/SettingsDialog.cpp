#include "ui/SettingsDialog.h"

#include "core/base/Error.h"
#include "core/server/ServerOptions.h"
#include "core/server/automation/OriginPolicy.h"
#include "ui/common/Widgets.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSpinBox>

namespace recto::ui {

SettingsDialog::SettingsDialog(QWidget *parent)
    : QDialog(parent)
    , m_port(new QSpinBox)
    , m_mount(new QLineEdit)
    , m_endpoint(new QLineEdit)
    , m_lenient(new QCheckBox(tr("Accept version 2 spellings there too")))
    , m_automates(new QCheckBox(tr("Let scripts with the token add and change items")))
    , m_origins(new QPlainTextEdit)
    , m_status(new Note)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Settings"));
    ServerOptions options;
    try {
        options = ServerOptions::saved();
    } catch (const Error &error) {
        m_status->say(error.message(), Tone::Bad);
    }
    m_port->setRange(0, 65535);
    m_port->setSpecialValueText(tr("Any free port"));
    m_port->setValue(options.port);
    m_mount->setText(options.mount);
    m_endpoint->setObjectName("endpoint");
    m_endpoint->setText(options.imageSegment);
    m_lenient->setChecked(options.isLenient);
    m_automates->setChecked(options.automates);
    m_origins->setPlainText(options.allowedOrigins.join('\n'));
    m_origins->setPlaceholderText(tr("One folder or web address a line"));
    m_origins->setTabChangesFocus(true);
    m_origins->setFixedHeight(4 * fontMetrics().lineSpacing());

    auto *intro = new Note(tr("The built-in IIIF server answers only this computer, under an "
                              "address with a secret part that "
                              "changes at each start. Changes here apply from the next start."));
    intro->setMinimumWidth(30 * fontMetrics().height());
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
    auto *form = new QFormLayout(this);
    form->setSizeConstraint(QLayout::SetFixedSize);
    form->addRow(intro);
    form->addRow(tr("&Port"), m_port);
    form->addRow(tr("Path &before the secret"), m_mount);
    form->addRow(tr("Path of the &Image API 3"), m_endpoint);
    form->addRow(QString(), m_lenient);
    form->addRow(tr("&Automation"), m_automates);
    form->addRow(tr("It may &fetch from"), m_origins);
    form->addRow(m_status);
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &SettingsDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

void SettingsDialog::accept()
{
    try {
        const ServerOptions options{quint16(m_port->value()),
                                    ServerOptions::cleanedPath(m_mount->text()),
                                    ServerOptions::cleanedPath(m_endpoint->text()),
                                    m_lenient->isChecked(),
                                    m_automates->isChecked(),
                                    m_origins->toPlainText().split('\n', Qt::SkipEmptyParts)};
        const OriginPolicy checked(options.allowedOrigins);
        options.save();
        QDialog::accept();
    } catch (const Error &error) {
        m_status->say(error.message(), Tone::Bad);
    }
}

} // namespace recto::ui
