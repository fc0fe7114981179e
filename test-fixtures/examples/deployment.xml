<deployment generated="2026-03-01T08:00:00Z">
  <service name="web" port="8080">
    <about>
      Serves the shop
      to customers.
    </about>
    <step run="migrate"/>
    <step run="start"/>
  </service>
  <service name="search" port="9200">
    <about>Finds things.</about>
    <step run="migrate"/>
    <step run="start"/>
  </service>
</deployment>
