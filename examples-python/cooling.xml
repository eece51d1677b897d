<?xml version="1.0"?>
<!-- Cooling fails if the tank leaks or two of three pumps stop. Two of the pumps have a diesel to fall back on. -->
<opsa-mef>
  <define-fault-tree name="cooling">
    <define-gate name="no-cooling">
      <or><basic-event name="leak"/><gate name="too-few-pumps"/></or>
    </define-gate>
    <define-gate name="too-few-pumps">
      <atleast min="2">
        <or><basic-event name="pump-a"/><basic-event name="grid"/></or>
        <or><basic-event name="pump-b"/><gate name="blackout"/></or>
        <or><basic-event name="pump-c"/><gate name="blackout"/></or>
      </atleast>
    </define-gate>
    <define-gate name="blackout">
      <and><basic-event name="grid"/><basic-event name="diesel"/></and>
    </define-gate>
  </define-fault-tree>
  <model-data>
    <define-basic-event name="leak"><float value="0.0001"/></define-basic-event>
    <define-basic-event name="pump-a"><float value="0.01"/></define-basic-event>
    <define-basic-event name="pump-b"><float value="0.02"/></define-basic-event>
    <define-basic-event name="pump-c"><float value="0.02"/></define-basic-event>
    <define-basic-event name="grid"><float value="0.05"/></define-basic-event>
    <define-basic-event name="diesel"><float value="0.1"/></define-basic-event>
  </model-data>
</opsa-mef>
