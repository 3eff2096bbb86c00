#pragma once

#include "ui/panels/ItemPanel.h"

class QComboBox;
class QPlainTextEdit;
class QPushButton;
class QTableWidget;

namespace recto::ui {

/// What the manifest says about an item, beyond its title and rights.
class DescriptionPanel : public ItemPanel
{
    Q_OBJECT

public:
    explicit DescriptionPanel(Session &session);

    void finishTyping() override;

protected:
    void showItem(const Item &item) override;

private:
    void addMetadataTable();
    void addLanguages();
    void takeLanguage();
    Metadata typedMetadata() const;
    void fitMetadataTable();

    QPlainTextEdit *m_summary;
    QTableWidget *m_metadata;
    Metadata m_shownMetadata;
    Note *m_dateNote;
    QComboBox *m_language = nullptr;
    QPushButton *m_translations = nullptr;
    QComboBox *m_direction = nullptr;
    QComboBox *m_behavior = nullptr;
};

} // namespace recto::ui
