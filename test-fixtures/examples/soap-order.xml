<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Header>
    <RequestId xmlns="urn:example:trace">${xmlunit.matchesRegex(^[0-9a-f-]{36}$)}</RequestId>
  </soap:Header>
  <soap:Body>
    <order xmlns="urn:example:order" id="17">
      <line sku="A-1" qty="3"/>
      <line sku="B-2" qty="1"/>
    </order>
  </soap:Body>
</soap:Envelope>
