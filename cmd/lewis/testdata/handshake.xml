<!-- Two machines in a loop without a delay, which no state closes. -->
<entity name="handshake" class="ptolemy.actor.TypedCompositeActor">
  <property name="director" class="ptolemy.domains.de.kernel.DEDirector"/>
  <property name="in step" class="ptolemy.codegen.rtmaude.kernel.PropertyParameter" value="[] ('Client @ 'busy &lt;-> 'Server @ 'busy)"/>
  <entity name="Clock" class="ptolemy.actor.lib.Clock"/>
  <entity name="Client" class="ptolemy.domains.fsm.kernel.FSMActor">
    <port name="tick"><property name="input"/></port>
    <port name="reply"><property name="input"/></port>
    <port name="request"><property name="output"/></port>
    <entity name="idle" class="ptolemy.domains.fsm.kernel.State"/>
    <entity name="busy" class="ptolemy.domains.fsm.kernel.State"/>
    <relation name="begin"><property name="guardExpression" value="tick_isPresent"/><property name="outputActions" value="request = &quot;at &quot; + (tick + 0.25)"/></relation>
    <link port="idle.outgoingPort" relation="begin"/><link port="busy.incomingPort" relation="begin"/>
    <relation name="end"><property name="guardExpression" value="reply_isPresent"/><property name="outputActions" value=""/></relation>
    <link port="busy.outgoingPort" relation="end"/><link port="idle.incomingPort" relation="end"/>
  </entity>
  <entity name="Server" class="ptolemy.domains.fsm.kernel.FSMActor">
    <port name="tick"><property name="input"/></port>
    <port name="request"><property name="input"/></port>
    <port name="reply"><property name="output"/></port>
    <entity name="idle" class="ptolemy.domains.fsm.kernel.State"/>
    <entity name="busy" class="ptolemy.domains.fsm.kernel.State"/>
    <relation name="begin"><property name="guardExpression" value="request_isPresent"/><property name="outputActions" value=""/></relation>
    <link port="idle.outgoingPort" relation="begin"/><link port="busy.incomingPort" relation="begin"/>
    <relation name="end"><property name="guardExpression" value="tick_isPresent"/><property name="outputActions" value="reply = true"/></relation>
    <link port="busy.outgoingPort" relation="end"/><link port="idle.incomingPort" relation="end"/>
  </entity>
  <relation name="ticks"/><link port="Clock.output" relation="ticks"/><link port="Client.tick" relation="ticks"/><link port="Server.tick" relation="ticks"/>
  <relation name="requests"/><link port="Client.request" relation="requests"/><link port="Server.request" relation="requests"/>
  <relation name="replies"/><link port="Server.reply" relation="replies"/><link port="Client.reply" relation="replies"/>
</entity>
