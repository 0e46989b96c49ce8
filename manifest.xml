<?xml version="1.0" encoding="UTF-8"?>
<!-- Only WordApi 1.3 is required: naming SharedRuntime under Requirements would lock out LTSC 2021. -->
<OfficeApp
  xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
  xsi:type="TaskPaneApp">
  <Id>577f50b7-dfad-42a3-962b-09ba1dc0ac18</Id>
  <Version>1.0.0.0</Version>
  <ProviderName>Kanzleistern</ProviderName>
  <DefaultLocale>de-DE</DefaultLocale>
  <DisplayName DefaultValue="Kanzleistern"/>
  <Description DefaultValue="Sternaufrufe, Briefköpfe und Textbausteine für Kanzleien."/>
  <IconUrl DefaultValue="https://localhost:3000/icons/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/icons/icon-64.png"/>
  <Hosts>
    <Host Name="Document"/>
  </Hosts>
  <Requirements>
    <Sets>
      <Set Name="WordApi" MinVersion="1.3"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/word.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Document">
        <Runtimes>
          <Runtime resid="pane.url" lifetime="long"/>
        </Runtimes>
        <DesktopFormFactor>
          <FunctionFile resid="pane.url"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="Kanzleistern.Group">
                <Label resid="group.label"/>
                <Icon>
                  <bt:Image size="16" resid="icon.16"/>
                  <bt:Image size="32" resid="icon.32"/>
                  <bt:Image size="80" resid="icon.80"/>
                </Icon>
                <Control xsi:type="Button" id="Kanzleistern.Pane">
                  <Label resid="pane.label"/>
                  <Supertip>
                    <Title resid="pane.label"/>
                    <Description resid="pane.tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="icon.16"/>
                    <bt:Image size="32" resid="icon.32"/>
                    <bt:Image size="80" resid="icon.80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="pane.url"/>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="Kanzleistern.Call">
                  <Label resid="call.label"/>
                  <Supertip>
                    <Title resid="call.label"/>
                    <Description resid="call.tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="call.16"/>
                    <bt:Image size="32" resid="call.32"/>
                    <bt:Image size="80" resid="call.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>runCall</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="Kanzleistern.Previous">
                  <Label resid="previous.label"/>
                  <Supertip>
                    <Title resid="previous.label"/>
                    <Description resid="previous.tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="previous.16"/>
                    <bt:Image size="32" resid="previous.32"/>
                    <bt:Image size="80" resid="previous.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>previousStopMark</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="Kanzleistern.Next">
                  <Label resid="next.label"/>
                  <Supertip>
                    <Title resid="next.label"/>
                    <Description resid="next.tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="next.16"/>
                    <bt:Image size="32" resid="next.32"/>
                    <bt:Image size="80" resid="next.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>nextStopMark</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="Kanzleistern.Fill">
                  <Label resid="fill.label"/>
                  <Supertip>
                    <Title resid="fill.label"/>
                    <Description resid="fill.tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="fill.16"/>
                    <bt:Image size="32" resid="fill.32"/>
                    <bt:Image size="80" resid="fill.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>fillPlaceholders</FunctionName>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="icon.16" DefaultValue="https://localhost:3000/icons/icon-16.png"/>
        <bt:Image id="icon.32" DefaultValue="https://localhost:3000/icons/icon-32.png"/>
        <bt:Image id="icon.80" DefaultValue="https://localhost:3000/icons/icon-80.png"/>
        <bt:Image id="call.16" DefaultValue="https://localhost:3000/icons/call-16.png"/>
        <bt:Image id="call.32" DefaultValue="https://localhost:3000/icons/call-32.png"/>
        <bt:Image id="call.80" DefaultValue="https://localhost:3000/icons/call-80.png"/>
        <bt:Image id="previous.16" DefaultValue="https://localhost:3000/icons/previous-16.png"/>
        <bt:Image id="previous.32" DefaultValue="https://localhost:3000/icons/previous-32.png"/>
        <bt:Image id="previous.80" DefaultValue="https://localhost:3000/icons/previous-80.png"/>
        <bt:Image id="next.16" DefaultValue="https://localhost:3000/icons/next-16.png"/>
        <bt:Image id="next.32" DefaultValue="https://localhost:3000/icons/next-32.png"/>
        <bt:Image id="next.80" DefaultValue="https://localhost:3000/icons/next-80.png"/>
        <bt:Image id="fill.16" DefaultValue="https://localhost:3000/icons/fill-16.png"/>
        <bt:Image id="fill.32" DefaultValue="https://localhost:3000/icons/fill-32.png"/>
        <bt:Image id="fill.80" DefaultValue="https://localhost:3000/icons/fill-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="pane.url" DefaultValue="https://localhost:3000/word.html"/>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="group.label" DefaultValue="Kanzleistern"/>
        <bt:String id="pane.label" DefaultValue="Kanzleistern"/>
        <bt:String id="call.label" DefaultValue="Aufruf ausführen"/>
        <bt:String id="previous.label" DefaultValue="Vorige Stoppstelle"/>
        <bt:String id="next.label" DefaultValue="Nächste Stoppstelle"/>
        <bt:String id="fill.label" DefaultValue="Platzhalter füllen"/>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="pane.tip" DefaultValue="Öffnet den Bereich mit Befehlsfeld, Beteiligten und Stoppstellen."/>
        <bt:String id="call.tip" DefaultValue="Führt den Sternaufruf im aktuellen Absatz aus, etwa *A1/15."/>
        <bt:String id="previous.tip" DefaultValue="Markiert die vorige Stoppstelle."/>
        <bt:String id="next.tip" DefaultValue="Markiert die nächste Stoppstelle."/>
        <bt:String id="fill.tip" DefaultValue="Füllt die Platzhalter dieses Dokuments aus der Akte."/>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
  <ExtendedOverrides Url="https://localhost:3000/shortcuts.json"/>
</OfficeApp>
