#pragma once

#include <QDialog>
#include <QUrl>

class QListWidget;
class QTextBrowser;

namespace recto::ui {

/// The pages of docs/, which are built into the program, and the window's shortcuts.
class Manual : public QDialog
{
    Q_OBJECT

public:
    /// The one of this window, made if need be, and brought to the front.
    static Manual &of(QWidget &window);

    /// As in "server.md#the-viewer".
    void showPage(const QString &place);
    void showShortcuts();

private:
    explicit Manual(QWidget &window);
    void listShortcuts();
    void follow(const QUrl &link);
    void scrollToHeading(const QString &fragment);

    QListWidget *m_pages;
    QTextBrowser *m_text;
};

} // namespace recto::ui
